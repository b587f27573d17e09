// A bundle that uses only ranges must still get the methods.
import "../install.ts";
import { eqlKey, inspect } from "@blockwise/values";
import { badType, brand, isNil, matchKey } from "@blockwise/values/internal";
import { type Count, type Plan, sizeOf } from "../../engine/plan.ts";
import type { BsearchMethods } from "../../operators/searching/bsearch.ts";
import { PLAN } from "../../sources/protocol.ts";
import { coversBounds, coversValue, overlapsBounds } from "../../sources/range/bounds.ts";
import { countOf, isWhole } from "../../sources/range/numbers.ts";
import { isExclusive, planOfRange, type RangeOptions, requireBounds } from "../../sources/range/range-plan.ts";
import { hasSuccessor } from "../../sources/range/successors.ts";
import { Enumerator } from "../enumerator.ts";
import { addMembers } from "../members.ts";
import { bsearch } from "./bsearch.ts";
import { shortcuts } from "./shortcuts.ts";
import { type SteppedRange, step } from "./stepped.ts";

type Stride<T> = T extends bigint ? bigint | number : number;

export interface Range<T> extends BsearchMethods<T> {
  /**
   * An Enumerator from the beginning, `stride` apart, downwards if that is negative; with a block, runs it for each.
   * @ruby step
   * @example
   * range(0, 1).step(0.25).toArray(); // => [0, 0.25, 0.5, 0.75, 1]
   */
  step(stride?: Stride<T>): SteppedRange<T>;
  step(block: (value: T) => unknown): this;
  step(stride: Stride<T>, block: (value: T) => unknown): this;
}

/** The values between two bounds: a pattern and, from an integer, a string or an object with `succ`, an Enumerator. */
export class Range<T> extends Enumerator<T> {
  declare readonly begin: T | undefined;
  declare readonly end: T | undefined;
  declare readonly exclusive: boolean;

  /** @internal */
  constructor(begin: T | undefined, end: T | undefined, exclusive: boolean, integers?: Count) {
    super(integers);
    this.begin = begin;
    this.end = end;
    this.exclusive = exclusive;
  }

  /** @internal */
  override [PLAN](): Plan {
    return planOfRange(this);
  }

  override get size(): number | undefined {
    return isWhole(this.begin) ? sizeOf(this[PLAN]()) : undefined;
  }

  /**
   * Whether a value, or all of another range, lies between the bounds.
   * @ruby cover?
   * @example
   * range(1, 5).covers(2.5); // => true
   */
  covers(value: unknown): boolean {
    if (!(value instanceof Range)) return coversValue(this, value);
    const hasGreatest = hasSuccessor(value.begin) || (isWhole(value.begin ?? 0) && isWhole(value.end));
    return coversBounds(this, value, () => (hasGreatest ? value.max() : undefined));
  }

  /**
   * Whether some value lies within both ranges.
   * @ruby overlap?
   * @example
   * range(1, 5).overlaps(range(5, 9)); // => true
   */
  overlaps(other: Range<unknown>): boolean {
    if (!(other instanceof Range)) throw badType("overlaps", "a range", other);
    return overlapsBounds(this, other);
  }

  override inspect(): string {
    const [begin, end] = [this.begin, this.end].map((bound) => (isNil(bound) ? "" : inspect(bound)));
    const dots = this.exclusive ? "..." : "..";
    return begin || end ? begin + dots + end : `nil${dots}nil`;
  }

  override toJSON(): string {
    return this.inspect();
  }

  /** @internal */
  [matchKey](value: unknown): boolean {
    return coversValue(this, value);
  }

  /** @internal */
  [eqlKey](): unknown {
    return [Symbol.for("blockwise.Range"), this.begin, this.end, this.exclusive];
  }
}

brand(Range, "Range");
addMembers(Range, shortcuts, { step, bsearch });

/**
 * The range from `begin` to `end`, or without end: of numbers, bigints, strings or objects with `succ`, or as a pattern of anything ordered.
 * @ruby ..
 * @example
 * range(1, 4, { exclusive: true }).toArray(); // => [1, 2, 3]
 * range("y").first(3); // => ["y", "z", "aa"]
 */
export function range(begin: number, end?: number | null, options?: RangeOptions): Range<number>;
export function range(begin: bigint, end?: bigint | number | null, options?: RangeOptions): Range<bigint>;
export function range(begin: string, end?: string | null, options?: RangeOptions): Range<string>;
export function range<T extends object>(begin: T, end?: T | null, options?: RangeOptions): Range<T>;
export function range<T>(begin: undefined | null, end: T, options?: RangeOptions): Range<T>;
export function range(begin: unknown, end?: unknown, options?: RangeOptions): Range<unknown> {
  const exclusive = options !== undefined && isExclusive(options);
  return Number.isInteger(begin) && typeof end === "number" && !Number.isNaN(end)
    ? new Range(begin, end, exclusive, countOf(begin as number, end, 1, exclusive))
    : otherRange(begin, end, exclusive);
}

function otherRange(begin: unknown, end: unknown, exclusive: boolean): Range<unknown> {
  requireBounds(begin, end);
  return new Range(begin ?? undefined, end ?? undefined, exclusive);
}
