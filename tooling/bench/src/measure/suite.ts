import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { idOf, type Options } from "../options.ts";
import type { Row } from "../results.ts";
import type { Contender } from "../work/contenders.ts";
import type { Suite } from "../work/suites.ts";
import type { Timed } from "./worker.ts";

// From `dist/main.js`, into which this file is built.
const WORKER = fileURLToPath(new URL("measure/worker.js", import.meta.url));

type Sample = Timed & { readonly name: string };

/** Times a suite's chosen works, a process for each contender in each round, and checks that all agree. */
export function measureSuite(node: string, suite: Suite, { only, contenders, rounds }: Options): Row[] {
  const works = Object.keys(suite.works).filter((work) => only.test(idOf(suite, work)));
  if (works.length === 0) return [];
  const sample = ({ name, folder, flags = [] }: Contender): Sample[] => {
    const output = execFileSync(node, [...flags, WORKER, folder, suite.name, ...works], {
      env: { ...process.env, NODE_OPTIONS: "", BLOCKWISE_COMPILE: "auto" },
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
      timeout: 600_000,
    });
    return (JSON.parse(output) as Timed[]).map((timed) => ({ ...timed, name }));
  };
  // Taking turns spreads the machine's slow spells over all of them.
  const samples = Array.from({ length: rounds }, () => contenders.flatMap(sample)).flat();
  return works.map((work) => rowOf(suite, work, samples));
}

/** Each contender's best time for one work: a busy machine only ever adds to a time. */
export function rowOf(suite: Suite, work: string, all: Sample[]): Row {
  const samples = all.filter((sample) => sample.work === work);
  const [first] = samples as [Sample];
  const id = idOf(suite, work);
  const wrong = samples.find(({ answer }) => answer !== first.answer);
  if (wrong) throw new Error(`${id}: ${wrong.name} gave ${wrong.answer}, but ${first.name} gave ${first.answer}`);
  const bestOf = (name: string): number =>
    Math.min(...samples.filter((sample) => sample.name === name).map(({ ms }) => ms));
  const ms = Object.fromEntries(samples.map(({ name }) => [name, bestOf(name)]));
  return { id, title: suite.works[work] as string, ms };
}
