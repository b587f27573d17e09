// Installs what is missing, then runs one of the root's development tools with the arguments given.
import { install, run, tool } from "./workspace.mjs";

const [name, ...args] = process.argv.slice(2);

install();
run([...tool(name), ...args]);
