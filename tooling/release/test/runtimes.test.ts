// One program, which runs the program of each entry point, on the installed tarballs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { runtimeBinary } from "../../scripts/binaries.mjs";
import { programFor, RESULTS } from "../src/consumer.ts";
import { installLibraries } from "../src/project.ts";
import { run, scratchFolder } from "../src/shell.ts";

const project = await installLibraries(scratchFolder());
const write = (file, text) => writeFileSync(join(project, file), text);

const reads = Object.keys(RESULTS).map((specifier, index) => {
  write(`program-${index}.ts`, programFor(specifier));
  return `"${specifier}": await (await import("./program-${index}.ts")).result`;
});
const report = `console.log(JSON.stringify({ ${reads.join(", ")} }));`;
write("main.js", report);

async function resultsOn(runtime, ...args) {
  const env = { DENO_DIR: join(project, ".deno"), DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  return JSON.parse(await run(project, [runtimeBinary(runtime), ...args], { env }));
}

test("Bun", async () => {
  expect(await resultsOn("bun", "--no-install", "main.js")).toEqual(RESULTS);
});

test("Deno, with no permissions", async () => {
  expect(await resultsOn("deno", "run", "--no-prompt", "main.js")).toEqual(RESULTS);
});

test("workerd, in a handler, where no code may be generated, and without Node's modules", async () => {
  write("worker.js", `export default { async test() { ${report} } };`);
  await build({
    absWorkingDir: project,
    entryPoints: ["worker.js"],
    bundle: true,
    format: "esm",
    outfile: "bundle.js",
  });
  write(
    "config.capnp",
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      compatibilityDate = "2025-01-01", modules = [(name = "main", esModule = embed "bundle.js")]
    ))]);`,
  );
  expect(await resultsOn("workerd", "test", "config.capnp")).toEqual(RESULTS);
});
