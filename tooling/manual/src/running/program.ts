import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Example } from "../finding/examples.ts";
import { fault } from "../repository.ts";
import { instrument } from "./instrument.ts";
import { claimFaults, type Sighting } from "./judge.ts";
import type { Outcome, Stage } from "./stage.ts";

const HOST = `
import { writeSync } from "node:fs";
globalThis.$saw = (...sighting) => writeSync(3, JSON.stringify(sighting) + "\\n");
await import("./example.js");
`;

/** Runs an example in a process of its own, and compares what it shows with what it claims. */
export function programFaults(example: Example, stage: Stage): string[] {
  const { script, claims } = instrument(example);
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
