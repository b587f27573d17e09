import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { agree } from "./answers.ts";
import { writeInput } from "./inputs.ts";
import { type Job, jobs } from "./jobs.ts";
import { isInstalled, type Run, timeProcess, weighProcess } from "./process.ts";

const INPUT_BYTES = 100e6;

export interface CliResult {
  job: string;
  timings: { name: string; seconds: number; peakMegabytes?: number }[];
  /** A message for each peer that is not installed. */
  skipped: string[];
}

/** Times the built `blockwise` command beside its peers, as whole processes on 100 MB. Each time is the best of its rounds. */
export function measureCli(): CliResult[] {
  const folder = mkdtempSync(join(tmpdir(), "blockwise-bench-"));
  try {
    return jobs().map((job) => measure(job, folder));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function measure({ name: job, input, rounds, entrants }: Job, folder: string): CliResult {
  const files = input ? [join(folder, input.name)] : [];
  if (input) writeInput(input, join(folder, input.name), INPUT_BYTES);
  const missing = entrants.filter(({ command }) => !isInstalled(command[0]));
  const present = entrants
    .filter((entrant) => !missing.includes(entrant))
    .map(({ name, command }) => ({ name, command: [...command, ...files], runs: [] as Run[] }));

  // Taking turns spreads the machine's slow spells over all of them.
  for (let round = 0; round < rounds; round++) {
    for (const { command, runs } of present) runs.push(round === 0 ? weighProcess(command) : timeProcess(command));
  }

  const expected = present[0]?.runs[0]?.output ?? "";
  for (const { name, runs } of input ? present : []) {
    const wrong = runs.find(({ output }) => !agree(expected, output));
    if (wrong) throw new Error(`${job}: ${name} printed\n${wrong.output}but blockwise printed\n${expected}`);
  }
  return {
    job,
    timings: present.map(({ name, runs }) => {
      const peak = runs[0]?.peakMegabytes;
      return { name, seconds: Math.min(...runs.map((run) => run.seconds)), ...(peak && { peakMegabytes: peak }) };
    }),
    skipped: missing.map(({ name, command }) => `${name} was skipped: ${command[0]} is not installed`),
  };
}
