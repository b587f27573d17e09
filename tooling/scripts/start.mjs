// `npm start`: installs and builds what is missing, then runs the CLI in the caller's folder.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, install, root } from "./workspace.mjs";

const command = join(root, "apps/cli/dist/blockwise.js");

install();
if (!existsSync(command)) console.error("Building Blockwise. Later runs start at once.");
build("@blockwise/cli");
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(command).href);
