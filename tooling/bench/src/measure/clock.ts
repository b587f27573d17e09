import type { Input } from "../work/input.ts";

export type Work = (input: Input) => unknown;

/** Calls the work so many times, on the inputs in turn. */
export type Repeat = (work: Work, inputs: Input[], calls: number) => unknown;

/** Every result is stored here, where the optimiser must assume that it is read. */
export const sink: { last: unknown } = { last: undefined };
let turn = 0;

export const repeat: Repeat = (work, inputs, calls) => {
  for (let call = 0; call < calls; call++) {
    if (++turn >= inputs.length) turn = 0;
    sink.last = work(inputs[turn] as Input);
  }
};

export const repeatAsync: Repeat = async (work, inputs, calls) => {
  for (let call = 0; call < calls; call++) sink.last = await work(inputs[call % inputs.length] as Input);
};

/** Shorter batches are too near the clock's grain. */
const LEAST_BATCH_MS = 2;
/** Work so slow that it has taken this long makes do with two samples. */
const PATIENCE_MS = 500;

/** The milliseconds of one call in the best batch, of at least `samples` batches and for at least `budgetMs`. */
export async function bestTime(batch: (calls: number) => unknown, budgetMs: number, samples: number): Promise<number> {
  const began = performance.now();
  let best = Infinity;
  for (let calls = 1, taken = 0; ; ) {
    const start = performance.now();
    await batch(calls);
    const end = performance.now();
    if (end - start < LEAST_BATCH_MS) {
      calls *= 2;
      continue;
    }
    best = Math.min(best, (end - start) / calls);
    const wanted = end - began > PATIENCE_MS ? Math.min(samples, 2) : samples;
    if (++taken >= wanted && end - began >= budgetMs) return best;
  }
}
