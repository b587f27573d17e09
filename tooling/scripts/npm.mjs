import { existsSync } from "node:fs";
import { basename, delimiter, join } from "node:path";

/** The command that starts npm. On Windows `npm` is a batch file, which needs a shell, so Node is given its script. */
export function npmCommand({ npm_execpath: caller = "", PATH = "" } = process.env) {
  if (basename(caller) === "npm-cli.js") return [process.execPath, caller];
  const script = PATH.split(delimiter)
    .filter((folder) => existsSync(join(folder, "npm.cmd")))
    .map((folder) => join(folder, "node_modules", "npm", "bin", "npm-cli.js"))
    .find(existsSync);
  return script ? [process.execPath, script] : ["npm"];
}
