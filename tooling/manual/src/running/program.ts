import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Compiler from "@blockwise/compiler";
import { type Example, needsCompiler } from "../finding/examples.ts";
import { fault } from "../repository.ts";
import { type Instrumented, instrument } from "./instrument.ts";
import { claimFaults, type Sighting } from "./judge.ts";
import type { Outcome, Stage } from "./stage.ts";

const HOST = `
import { writeSync } from "node:fs";
globalThis.$saw = (...sighting) => writeSync(3, JSON.stringify(sighting) + "\\n");
await import("./example.js");
`;

// An import would give its source, but its output must match the built libraries.
const { compile }: typeof Compiler = createRequire(import.meta.url)("@blockwise/compiler");

/** Runs an example as written, and again through the compiler if that changes it. */
export function programFaults(example: Example, stage: Stage): string[] {
  const written = instrument(example);
  const faults = needsCompiler(example) ? [] : runFaults(example, written, stage);
  if (faults.length > 0) return faults;
  const compiled = instrument(example, (code) => compile(code, { filename: "example.ts" }).code);
  if (compiled.script === written.script && !needsCompiler(example)) return [];
  return runFaults(example, compiled, stage).map((found) => `${found} (with the compiler)`);
}

/** Runs it in a process of its own, and compares what it shows with what it claims. */
function runFaults(example: Example, { script, claims }: Instrumented, stage: Stage): string[] {
  writeFileSync(join(stage.folder, "example.js"), script);
  const run = (...flags: string[]): Outcome =>
    stage.run(process.execPath, [...flags, "--input-type=module", "-e", HOST]);
  const { hasFailed, output } = run();
  const [, firstErrors, reported] = output;
  if (hasFailed) {
    // Source maps are slow to load, and needed only to find the line.
    const errors = run("--enable-source-maps").output[1] || firstErrors;
    const line = Number(/example\.ts:(\d+)/.exec(errors)?.[1] ?? example.line);
    return [fault({ ...example, line }, `the example did not run to its end\n${errors}`.trim())];
  }
  const sightings = (reported.match(/[^\n]+/g) ?? []).map((line): Sighting => JSON.parse(line));
  return claimFaults(example.file, claims, sightings);
}
