import { eql } from "@blockwise/values";
import { requireFunction } from "@blockwise/values/internal";

/**
 * The index at which `start, step(start), …` begins to repeat and the length of the repeat, in constant memory.
 * @example
 * findCycle(0, (n) => (n === 4 ? 2 : n + 1)); // => {start: 2, length: 3}
 */
export function findCycle<T>(start: T, step: (value: T) => T): { start: number; length: number } {
  requireFunction("findCycle", step);
  const length = cycleLength(start, step);

  // Two walkers one cycle apart first meet where the cycle begins.
  let behind = start;
  let ahead = start;
  for (let steps = 0; steps < length; steps++) ahead = step(ahead);
  let index = 0;
  for (; !eql(behind, ahead); index++) {
    behind = step(behind);
    ahead = step(ahead);
  }
  return { start: index, length };
}

/** Brent's method: wait at a mark for the walker to come round, and move the mark after ever longer waits. */
function cycleLength<T>(start: T, step: (value: T) => T): number {
  let walker = start;
  for (let patience = 1; ; patience *= 2) {
    const mark = walker;
    for (let length = 1; length <= patience; length++) {
      walker = step(walker);
      if (eql(mark, walker)) return length;
    }
  }
}
