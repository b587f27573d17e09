import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Example } from "../finding/examples.ts";
import { fault } from "../repository.ts";
import { instrument } from "./instrument.ts";
import { claimFaults, type Sighting } from "./judge.ts";
import type { Stage } from "./stage.ts";

const HOST = `
import { writeSync } from "node:fs";
globalThis.$saw = (...sighting) => writeSync(3, JSON.stringify(sighting) + "\\n");
await import("./example.js");
`;

/** Runs an example in a process of its own, and compares what it shows with what it claims. */
export function programFaults(example: Example, stage: Stage): string[] {
  const { script, claims } = instrument(example);
  writeFileSync(join(stage.folder, "example.js"), script);
  const { hasFailed, output } = stage.run(process.execPath, [
    "--enable-source-maps",
    "--input-type=module",
    "-e",
    HOST,
  ]);
  const [, errors, reported] = output;
  if (hasFailed) {
    const line = Number(/example\.ts:(\d+)/.exec(errors)?.[1] ?? example.line);
    return [fault({ ...example, line }, `the example did not run to its end\n${errors}`.trim())];
  }
  const sightings = (reported.match(/[^\n]+/g) ?? []).map((line): Sighting => JSON.parse(line));
  return claimFaults(example.file, claims, sightings);
}
