import { ArgumentError } from "@blockwise/values";
import { isThenable, tagOf } from "@blockwise/values/internal";
import type { Block } from "../engine/operator.ts";
import { Origin, PUSHED, type Source } from "../engine/plan.ts";
import { TWIN } from "./protocol.ts";
import { readAhead } from "./read-ahead.ts";
import { declaredSize, type Size } from "./size-option.ts";

/** `each` methods are seldom endless. */
const METHOD_READ_AHEAD = 10_000_000;

export interface Producer {
  readonly each: (block: Block) => unknown;
  /** A way to pause that needs no reading ahead. */
  readonly open?: (() => Iterator<unknown>) | undefined;
  /** Looks for such a way, and may find none. */
  readonly tryOpen?: ((producer: Producer) => Iterator<unknown> | undefined) | undefined;
  readonly size?: Size | undefined;
  readonly readAhead?: number;
  readonly replay?: boolean;
  readonly describe: () => string;
}

export type Twin = (receiver: unknown, producer: Producer) => Iterator<unknown>;

/** The generator that the compiler wrote to do what a function does, if it wrote one. */
export function twinOf(produce: unknown): Twin | undefined {
  return (produce as { [TWIN]?: Twin } | undefined)?.[TWIN];
}

/** A producer that calls back with each value. */
export const pushed: Source<Producer> = {
  layout: PUSHED,
  each(producer, block) {
    const returned = producer.each(block);
    if (tagOf(returned) === "Generator") {
      throw new ArgumentError("each must call its block; give a generator to from, or name it [Symbol.iterator]");
    }
    if (!isThenable(returned)) return returned;
    // Its later yields will be refused; the error here is the one to read.
    returned.then(undefined, () => {});
    throw new ArgumentError("the producer returned a promise; use asyncEnumerator from @blockwise/enumerator/async");
  },
  open(producer) {
    const paused = (producer.open ?? producer.tryOpen)?.(producer);
    if (paused) return paused;
    const size = declaredSize(producer) ?? Infinity;
    const limit = Math.max(producer.readAhead ?? METHOD_READ_AHEAD, size < Infinity ? size : 0);
    return readAhead(new Origin(pushed, producer), limit, producer.replay === true);
  },
  size: declaredSize,
  returns: true,
  describe: (producer) => producer.describe(),
};
