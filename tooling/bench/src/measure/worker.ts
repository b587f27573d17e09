// The process of one contender at one size.
import { type Answer, answerOf } from "../work/answer.ts";
import { type Input, inputsOf } from "../work/input.ts";
import { MEDIUM, SHORT, type Suite, type Works } from "../work/suites.ts";
import { bestTime, letOptimiserFinish, repeat, repeatAsync, sink, type Work } from "./clock.ts";
import { COPIES, copyName } from "./copies.ts";

export interface Assignment {
  readonly folder: Suite["folder"];
  readonly file: string;
  readonly works: readonly string[];
  readonly size: number;
  readonly isQuick: boolean;
}

export interface Timed {
  readonly work: string;
  /** Nanoseconds per element. */
  readonly ns: number;
  readonly answer: Answer;
}

/** A pause for the optimiser, on its own thread, to finish with the other chains. */
const OPTIMISER_MS = 200;

const { folder, file, works, size, isQuick }: Assignment = JSON.parse(process.argv[2] as string);
const path = `../contenders/${folder}/${file}.js`;
const load = async (module: string): Promise<Works> => (await import(new URL(module, import.meta.url).href)).works;
const run = folder === "async" ? repeatAsync : repeat;
const medium = inputsOf(MEDIUM);

/** Runs the copies, whatever the filters, so that the library's shared code has met many callbacks. */
async function runOtherChains(): Promise<void> {
  const copies = await Promise.all(COPIES.map((copy) => load(copyName(path, copy))));
  const others = copies.flatMap(({ concurrentUneven: _waits, ...rest }) => Object.values(rest) as Work[]);
  const short = inputsOf(SHORT);
  for (let round = 0; round < 3; round++) {
    for (const other of others) {
      await run(other, short, 150);
      await run(other, medium, 4);
    }
  }
}

async function time(name: string, work: Work, inputs: Input[]): Promise<Timed> {
  const scale = isQuick ? 0.4 : 1;
  // Short inputs spend their time in many small functions, which take longer to be optimised than one loop does.
  await bestTime((calls) => run(work, size > MEDIUM ? medium : inputs, calls), (size < MEDIUM ? 60 : 20) * scale, 1);
  await letOptimiserFinish();
  const ms = await bestTime((calls) => run(work, inputs, calls), (size > MEDIUM ? 80 : 40) * scale, isQuick ? 2 : 4);
  // A long input is the only one, so its last timed result is its answer.
  const result = inputs.length === 1 ? sink.last : await work(inputs[0] as Input);
  return { work: name, ns: (ms * 1e6) / size, answer: answerOf(result) };
}

const spellings = await load(path);
const wanted = works.filter((name) => name in spellings);
const results: Timed[] = [];
if (wanted.length > 0) {
  await runOtherChains();
  await new Promise((resolve) => setTimeout(resolve, OPTIMISER_MS));
  const inputs = inputsOf(size);
  for (const name of wanted) results.push(await time(name, spellings[name] as Work, inputs));
}
console.log(JSON.stringify(results));
