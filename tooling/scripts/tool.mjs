// Installs what is missing, then runs one of the root's development tools with the arguments given.
import { install, run } from "./workspace.mjs";

const [tool, ...args] = process.argv.slice(2);

install();
run(tool, args);
