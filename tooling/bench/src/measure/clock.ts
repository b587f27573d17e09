import { setTimeout } from "node:timers/promises";

export type Work = (input: unknown) => unknown;

/** Calls the work so many times, on the inputs in turn. */
type Repeat = (work: Work, inputs: unknown[], calls: number) => unknown;

/** Every result is stored here, where the optimiser must assume that it is read. */
const sink: { last: unknown } = { last: undefined };
let turn = 0;

export const repeat: Repeat = (work, inputs, calls) => {
  for (let call = 0; call < calls; call++) {
    if (++turn >= inputs.length) turn = 0;
    sink.last = work(inputs[turn]);
  }
};

export const repeatAsync: Repeat = async (work, inputs, calls) => {
  for (let call = 0; call < calls; call++) sink.last = await work(inputs[call % inputs.length]);
};

/** Much shorter batches would be too near the clock's grain. */
const BATCH_MS = 2;
/** After this long, two samples will do. */
const PATIENCE_MS = 500;
/** A batch this much quicker than the best shows that the optimiser is still at work. */
const STILL_IMPROVING = 0.9;

/** The milliseconds of one call in the best of at least `samples` batches, once that has stood for `steadyMs`. */
export async function bestTime(batch: (calls: number) => unknown, steadyMs: number, samples: number): Promise<number> {
  const began = performance.now();
  let improved = began;
  let best = Infinity;
  for (let calls = 1, taken = 0; ; ) {
    const start = performance.now();
    await batch(calls);
    const end = performance.now();
    const each = (end - start) / calls;
    if (end - start < BATCH_MS / 2) {
      calls = Math.min(calls * 8, Math.ceil(BATCH_MS / each));
      improved = end;
      continue;
    }
    if (each < best * STILL_IMPROVING) improved = end;
    best = Math.min(best, each);
    taken++;
    if (end - began > PATIENCE_MS ? taken >= Math.min(samples, 2) : taken >= samples && end - improved >= steadyMs)
      return best;
  }
}

/** Waits, for a second at most, until the process is idle: V8 optimises on other threads, and has a queue. */
export async function letOptimiserFinish(): Promise<void> {
  for (let wait = 0; wait < 200; wait++) {
    const before = process.cpuUsage();
    await setTimeout(5);
    const { user, system } = process.cpuUsage(before);
    if (user + system < 1000) return;
  }
}
