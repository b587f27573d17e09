// `npm start`: installs and builds what is missing, then runs the CLI in the caller's folder.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, install, root } from "./workspace.mjs";

install();
build("@blockwise/cli");
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(join(root, "apps/cli/dist/blockwise.js")).href);
