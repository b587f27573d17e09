import { eqlKey, inspect } from "@blockwise/values";
import { inspectsAsKey } from "@blockwise/values/internal";
import { Origin, type Plan } from "../engine/plan.ts";
import { LOGGED } from "../engine/shown.ts";
import type { ArrayMethods } from "../operators/index.ts";
import type { EachMethods } from "../operators/iterating/each.ts";
import type { Eager, Gives } from "../operators/kinds.ts";
import type { BsearchMethods } from "../operators/searching/bsearch.ts";
import { indexed } from "../sources/indexed.ts";
import { PLAN } from "../sources/protocol.ts";
import { Enumerable } from "./enumerable.ts";

export interface List<out T> extends ArrayMethods<T, Eager>, BsearchMethods<T> {
  /** The element at an index. It is there for array-like code, and slow: use `at`, or the methods. */
  readonly [index: number]: T;
  each: EachMethods<T, Eager<Gives<List<T>>>>["each"];
}

/**
 * What eager methods return: an Enumerable over an array, which equals, sorts and prints like that array.
 * @ruby Array
 * @example
 * range(1, 3).map((n) => n * n) instanceof List; // => true
 */
export class List<out T> extends Enumerable<T> {
  /** @internal */
  declare readonly blockwiseValues: readonly T[];

  /** Lists are made by eager methods; `from` makes any array enumerable. */
  constructor(notForUsers: never);
  /** @internal */
  constructor(items: readonly T[]);
  constructor(items: readonly T[]) {
    super();
    this.blockwiseValues = items;
  }

  /** @internal */
  [PLAN](): Plan {
    return new Origin(indexed, this.blockwiseValues, this);
  }

  /**
   * The number of elements.
   * @ruby length
   * @example
   * range(1, 9).select((n) => n > 6).length; // => 3
   */
  get length(): number {
    return this.blockwiseValues.length;
  }

  override get size(): number {
    return this.length;
  }

  /**
   * The element at an index, counted from the end if negative.
   * @ruby at
   * @example
   * from([3, 1, 2]).sort().at(-1); // => 3
   */
  at(index: number): T | undefined {
    return this.blockwiseValues.at(index);
  }

  /**
   * The elements in a new array, which is what `JSON.stringify` writes.
   * @example
   * JSON.stringify(from([2, 1]).sort()); // => "[1,2]"
   */
  toJSON(): T[] {
    return this.blockwiseValues.slice();
  }

  override toString(): string {
    return inspect(this);
  }

  override [Symbol.iterator](): IterableIterator<T> {
    return this.blockwiseValues.values();
  }

  /** @internal */
  [eqlKey](): readonly T[] {
    return this.blockwiseValues;
  }

  /** @internal */
  get [inspectsAsKey](): true {
    return true;
  }

  /** @internal */
  [LOGGED](): unknown {
    return this.blockwiseValues;
  }
}
