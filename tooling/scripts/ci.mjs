// Runs every check, whatever fails, and ends with the sum of what the test runs reported.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { npmCommand } from "./npm.mjs";
import { summary, tally } from "./tally.mjs";
import { root, workspaces } from "./workspace.mjs";

const SUPPORTED_NODES = [20, 24];
/** `npm test` runs in "auto". */
const OTHER_COMPILE_MODES = ["always", "off"];
/** Each step after `npm test` keeps about one core busy. */
const AT_ONCE = 2;
/** An exit status that Node does not use, by which `.ci/run` tells failed checks from a crash. */
const FAILED_CHECKS = 20;

const foldersWith = (script) => workspaces().flatMap(({ scripts, folder }) => (scripts?.[script] ? [folder] : []));
const npmRun = (script, ...args) => [...npmCommand(), "run", script, "--", ...args];

/** Runs a command and prints its output when it ends, so that steps that run at once can be read apart. */
function succeeds(title, [command, ...args], env) {
  return new Promise((resolve) => {
    const output = [];
    const child = spawn(command, args, {
      cwd: root,
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "pipe"],
    });
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
    child.on("error", (error) => output.push(Buffer.from(error.message)));
    child.on("close", (status) => {
      console.log(`\n=== ${title}\n${Buffer.concat(output)}`);
      resolve(status === 0);
    });
  });
}

/** Runs steps, started in the order given, and gives the time and the counts of each. */
async function runAll(steps) {
  const results = [];
  const waiting = steps.values();
  const lane = async () => {
    for (const { title, command, suites = [], env } of waiting) {
      console.log(`Started: ${title}`);
      const started = Date.now();
      const counts = await tally(suites, () => succeeds(title, command, env), env?.BLOCKWISE_RERUN);
      results.push({ title, seconds: Math.round((Date.now() - started) / 1000), ...counts });
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  return results;
}

const suites = foldersWith("test");
const libraries = suites.filter((folder) => folder.startsWith(join(root, "packages")));
const enumerator = join(root, "packages", "enumerator");
const thisNode = Number.parseInt(process.versions.node, 10);
const otherNodes = SUPPORTED_NODES.filter((major) => major !== thisNode);

function rerun(what, folders, major, mode) {
  return {
    title: `${what} on Node ${major}, compile mode ${mode}`,
    command: [process.execPath, "tooling/scripts/test-on-node.mjs", major, ...folders],
    env: { BLOCKWISE_COMPILE: mode, BLOCKWISE_RERUN: `node-${major}-${mode}` },
    suites: folders,
  };
}

const reruns = [
  ...otherNodes.map((major) => rerun("libraries", libraries, major, "auto")),
  ...[thisNode, ...otherNodes].flatMap((major) =>
    OTHER_COMPILE_MODES.map((mode) => rerun("enumerator", [enumerator], major, mode)),
  ),
];

const results = [
  ...(await runAll([
    { title: "npm test", command: npmRun("test"), suites },
    { title: "Chromium", command: ["bash", ".ci/chromium"] },
  ])),
  // The longest come first. `npm test` has built everything, and `--only` leaves that alone while others read it.
  ...(await runAll([
    { title: "release checks", command: npmRun("release-checks", "--only"), suites: foldersWith("release-checks") },
    ...reruns,
    ...["typecheck", "knip", "lint"].map((script) => ({ title: script, command: npmRun(script) })),
  ])),
];

console.log(`\n=== Summary\n${summary(results)}`);
process.exitCode = results.some(({ failed }) => failed > 0) ? FAILED_CHECKS : 0;
