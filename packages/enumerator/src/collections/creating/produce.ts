import { StopIteration } from "@blockwise/control";
import { requireFunction, requireOptions } from "@blockwise/values/internal";
import { Origin, PULLED, type Source } from "../../engine/plan.ts";
import { declaredSize, requireSize, type Size } from "../../sources/size-option.ts";
import { type Enumerator, enumeratorOver } from "../enumerator.ts";

interface Production {
  readonly first: readonly unknown[];
  readonly next: (previous: unknown) => unknown;
  readonly size: Size | undefined;
}

interface ProduceOptions {
  /** What `size` is to answer, nil if unknown. The default is `Infinity`. It does not end the values. */
  readonly size?: Size | null;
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
  size: declaredSize,
  describe: () => "#<Enumerator::Producer>:each",
};

/**
 * An Enumerator in which the block makes each value from the one before, until it throws a `StopIteration`.
 * @ruby Enumerator.produce
 * @example
 * produce(1, (n) => n * 3).first(4); // => [1, 3, 9, 27]
 */
export function produce<T>(first: T, block: (previous: T) => T, options?: ProduceOptions): Enumerator<T>;
export function produce<T>(block: (previous: T | undefined) => T, options?: ProduceOptions): Enumerator<T>;
export function produce(...args: unknown[]): Enumerator<unknown> {
  const startsWithBlock = args.length < 2 || (typeof args[0] === "function" && typeof args[1] !== "function");
  const first = startsWithBlock ? [] : [args.shift()];
  const next = requireFunction("produce", args[0]) as Production["next"];
  const options = requireOptions("produce", args[1] as ProduceOptions | undefined, "size");
  const size = "size" in options ? requireSize("produce", options.size) : Infinity;
  return enumeratorOver(new Origin(produced, { first, next, size }));
}
