// The process of one contender in one suite.
import { answerOf } from "../work/answer.ts";
import { numbersOf } from "../work/numbers.ts";
import { recordsOf } from "../work/records.ts";
import { SUITES, type Suite } from "../work/suites.ts";
import { bestTime, letOptimiserFinish, repeat, repeatAsync, type Work } from "./clock.ts";
import { COPIES } from "./copies.ts";
import { loadWorks } from "./load.ts";

export interface Timed {
  readonly work: string;
  /** The milliseconds of one call. */
  readonly ms: number;
  readonly answer: string;
}

const [folder, suiteName, ...names] = process.argv.slice(2) as [string, string, ...string[]];
const suite = SUITES.find(({ name }) => name === suiteName) as Suite;

/** Runs copies of the contender's works, whatever is to be timed, so that its shared code has met many callbacks. */
async function runOtherWorks(): Promise<void> {
  const [records, short, longer] = [[recordsOf(200)], numbersOf(10, "random"), numbersOf(1000, "random")];
  for (let round = 0; round < 3; round++) {
    for (const copy of COPIES) {
      for (const program of Object.values(await loadWorks(folder, "programs", copy))) repeat(program, records, 2);
      const { concurrent: _waits, asyncStages, ...chains } = await loadWorks(folder, "chains", copy);
      if (asyncStages) await repeatAsync(asyncStages, longer, 4);
      for (const chain of Object.values(chains)) {
        repeat(chain, short, 150);
        repeat(chain, longer, 4);
      }
    }
  }
}

async function time(name: string, work: Work, inputs: unknown[]): Promise<Timed> {
  const batch = (calls: number): unknown => (suite.isAsync ? repeatAsync : repeat)(work, inputs, calls);
  const answer = answerOf(await work(inputs[0]));
  await bestTime(batch, 50, 2);
  await letOptimiserFinish();
  return { work: name, ms: await bestTime(batch, 60, 4), answer };
}

const works = Object.entries(await loadWorks(folder, suite.part)).filter(([name]) => names.includes(name));
const results: Timed[] = [];
if (works.length > 0) {
  await runOtherWorks();
  const inputs = suite.inputs();
  await letOptimiserFinish();
  for (const [name, work] of works) results.push(await time(name, work, inputs));
}
console.log(JSON.stringify(results));
