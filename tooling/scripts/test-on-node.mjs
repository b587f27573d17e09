// Runs packages' test suites on a version of Node: `node test-on-node.mjs 24 packages/values …`.
import { spawnSync } from "node:child_process";
import { delimiter, resolve } from "node:path";
import { nodeBinary } from "./binaries.mjs";
import { install } from "./workspace.mjs";

const [major, ...folders] = process.argv.slice(2);

install();
const node = nodeBinary(Number(major));
spawnSync(node, ["--version"], { stdio: "inherit" });
for (const cwd of folders) {
  const { status } = spawnSync(node, ["node_modules/vitest/vitest.mjs", "run"], {
    cwd,
    stdio: "inherit",
    // The type tests start `tsc` by name.
    env: { ...process.env, PATH: [resolve(cwd, "node_modules/.bin"), process.env.PATH].join(delimiter) },
  });
  if (status !== 0) process.exitCode = 1;
}
