import type { Methods } from "../operators/index.ts";
import type { Eager, Kind } from "../operators/kinds.ts";

declare abstract class DefinesEach<T> {
  /** Calls the block with each element. */
  abstract each(block: (value: T) => unknown): unknown;
}

/** Abstract on one side only, so that a subclass may leave `each` out, and needs no `override` to define it. */
type MayDefineEach<T> = DefinesEach<T> & {
  /** Calls the block with each element. A class defines this, or `[Symbol.iterator]`, or both. */
  each(block: (value: T) => unknown): unknown;
};

export interface Enumerable<out T, out K extends Kind = Eager> extends Methods<T, K>, MayDefineEach<T> {
  /**
   * How many values there are, if that is known without reading any: a number, `Infinity` or `undefined`.
   * @ruby size
   * @example
   * range(1, 10).eachSlice(4).size; // => 3
   */
  readonly size: number | undefined;
  /** The same function as `each`. */
  readonly forEach: this["each"];
  [Symbol.iterator](): IterableIterator<T>;
}

/**
 * Gives every Enumerable method, and `for…of`, to a class that defines `each` or `[Symbol.iterator]`.
 * @ruby Enumerable
 * @example
 * class Dice extends Enumerable<number> {
 *   each(block: (pips: number) => unknown) {
 *     for (const pips of [4, 2, 6]) block(pips);
 *   }
 * }
 * new Dice().max(); // => 6
 */
// biome-ignore lint/correctness/noUnusedVariables: the interface above uses K
export abstract class Enumerable<out T, out K extends Kind = Eager> implements Iterable<T> {}
