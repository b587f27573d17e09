import { StopIteration } from "@blockwise/control";
import { requireFunction } from "@blockwise/values/internal";
import { Origin, PULLED, type Source } from "../../engine/plan.ts";
import { type Enumerator, enumeratorOver } from "../enumerator.ts";

interface Production {
  readonly first: readonly unknown[];
  readonly next: (previous: unknown) => unknown;
}

const produced: Source<Production> = {
  layout: PULLED,
  *open({ first, next }) {
    try {
      for (let value = first.length > 0 ? first[0] : next(undefined); ; value = next(value)) yield value;
    } catch (error) {
      if (!(error instanceof StopIteration)) throw error;
    }
  },
  size: () => Infinity,
  describe: () => "#<Enumerator::Producer>:each",
};

/**
 * An Enumerator in which the block makes each value from the one before, until it throws a `StopIteration`.
 * @ruby Enumerator.produce
 * @example
 * produce(1, (n) => n * 3).first(4); // => [1, 3, 9, 27]
 */
export function produce<T>(first: T, block: (previous: T) => T): Enumerator<T>;
export function produce<T>(block: (previous: T | undefined) => T): Enumerator<T>;
export function produce(...args: unknown[]): Enumerator<unknown> {
  const first = args.length > 1 ? [args[0]] : [];
  const next = requireFunction("produce", args[first.length]) as Production["next"];
  return enumeratorOver(new Origin(produced, { first, next }));
}
