import { badArgument, requireFunction, requireLimit, requireOptions, tagOf } from "@blockwise/values/internal";
import { Origin } from "../../engine/plan.ts";
import { planOfGenerator } from "../../sources/generated.ts";
import { pushed, twinOf } from "../../sources/pushed.ts";
import { requireSize, type Size } from "../../sources/size-option.ts";
import { type Enumerator, enumeratorOver } from "../enumerator.ts";

/** These producers are often endless. */
const READ_AHEAD = 10_000;

export interface Yielder<T> {
  /** Hands over one value, and returns what the block of `each` made of it. Needs no `this`. */
  readonly yield: (value: T) => unknown;
}

export interface EnumeratorOptions {
  readonly size?: Size;
  /** How many values `next`, `peek`, `for…of` and `zip` may buffer. The default is 10,000. */
  readonly readAhead?: number;
  /** Whether to run the producer again, which must then have no side effects, to read past the buffer. */
  readonly replay?: boolean;
}

/**
 * An Enumerator over the values that a callback-style producer, or a generator function, yields.
 * @ruby Enumerator.new
 * @example
 * enumerator<number>((y) => { for (let n = 1; ; n++) y.yield(n * n); }).first(3); // => [1, 4, 9]
 */
export function enumerator<T>(
  generate: (none: Yielder<T>) => Generator<T, unknown, never>,
  options?: EnumeratorOptions,
): Enumerator<T>;
export function enumerator<T>(produce: (yielder: Yielder<T>) => unknown, options?: EnumeratorOptions): Enumerator<T>;
export function enumerator<T>(produce: (yielder: Yielder<T>) => unknown, options?: EnumeratorOptions): Enumerator<T> {
  requireFunction("enumerator", produce);
  const { size, readAhead, replay } = requireOptions("enumerator", options, "size", "readAhead", "replay");
  if (tagOf(produce) === "GeneratorFunction" && produce.length === 0) {
    return enumeratorOver(planOfGenerator(produce as () => Iterable<T>, requireSize("enumerator", size)));
  }
  if (tagOf(produce) !== "") {
    const wanted = "a plain function, or a generator with no yielder (asyncEnumerator takes async ones)";
    throw badArgument("enumerator", wanted, produce);
  }
  return enumeratorOver(
    new Origin(pushed, {
      each: (block) => produce({ yield: block }),
      // A compiled producer still reads ahead where its options ask for that.
      tryOpen: (producer) => (replay || readAhead ? undefined : twinOf(produce)?.(undefined, producer)),
      size: requireSize("enumerator", size),
      readAhead: requireLimit("enumerator's readAhead", readAhead === undefined ? READ_AHEAD : readAhead, 1),
      replay: Boolean(replay),
      describe: () => "#<Enumerator::Generator>:each",
    }),
  );
}
