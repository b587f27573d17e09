// Runs every check, whatever fails, and ends with the sum of what the test runs reported.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { tally } from "./tally.mjs";
import { root } from "./workspace.mjs";

const SUPPORTED_NODES = [20, 24];

function workspacesWith(script) {
  return ["packages", "apps", "tooling"]
    .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name)))
    .filter((folder) => {
      const manifest = join(folder, "package.json");
      return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).scripts?.[script];
    });
}

function step(title, command, args, suites) {
  console.log(`\n=== ${title}`);
  const started = Date.now();
  const counts = tally(suites, () => spawnSync(command, args, { cwd: root, stdio: "inherit" }).status === 0);
  return { title, seconds: Math.round((Date.now() - started) / 1000), ...counts };
}

function npmRun(script, suites = []) {
  return step(`npm run ${script}`, "npm", ["run", script], suites);
}

const suites = workspacesWith("test");
const libraries = suites.filter((folder) => folder.startsWith(join(root, "packages")));
const otherNodes = SUPPORTED_NODES.filter((major) => major !== Number.parseInt(process.versions.node, 10));

const results = [
  step("npm test", "npm", ["test"], suites),
  npmRun("lint"),
  npmRun("typecheck"),
  npmRun("knip"),
  npmRun("release-checks", workspacesWith("release-checks")),
  ...otherNodes.map((major) =>
    step(`libraries on Node ${major}`, "node", ["tooling/scripts/test-on-node.mjs", major, ...libraries], libraries),
  ),
];

console.log("\n=== Summary");
for (const { title, seconds, passed, failed } of results) {
  const tests = passed > 0 ? `; tests passing: ${passed}` : "";
  console.log(
    `${failed > 0 ? "FAIL" : "ok  "} ${title} (${seconds} s${tests}${failed > 0 ? `; failures: ${failed}` : ""})`,
  );
}
const sum = (field) => results.reduce((total, result) => total + result[field], 0);
console.log(`${sum("passed")} passed, ${sum("failed")} failed`);
process.exitCode = sum("failed") > 0 ? 1 : 0;
