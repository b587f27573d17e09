import { requireInteger } from "@blockwise/values/internal";
import { COUNTED, type Count, type Source } from "../engine/plan.ts";

class Counter implements Iterator<number> {
  private at = 0;

  constructor(private readonly count: Count) {}

  next(): IteratorResult<number> {
    const { first, stride, length } = this.count;
    const done = this.at >= length;
    return { done, value: done ? undefined : Math.trunc(first + stride * this.at++) } as IteratorResult<number>;
  }
}

/** Integers at even intervals. */
export const counted: Source<Count> = {
  layout: COUNTED,
  open: (count) => new Counter(count),
  size: (count) => Math.max(count.length, 0),
};

export function requireTimes(count: unknown): number {
  return requireInteger("times", count);
}
