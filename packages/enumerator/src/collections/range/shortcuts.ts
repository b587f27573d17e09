import { isInstance, isNil, requireCount } from "@blockwise/values/internal";
import type { Block } from "../../engine/operator.ts";
import { Origin } from "../../engine/plan.ts";
import { drawn, drawOf } from "../../operators/filtering/sample.ts";
import { ArrayMethods, Methods } from "../../operators/index.ts";
import type { RandomOptions } from "../../operators/ordering/random.ts";
import type { Host } from "../../operators/protocol.ts";
import { PLAN } from "../../sources/protocol.ts";
import { type Bounds, coversValue, isNumeric, isVoid, orderOf } from "../../sources/range/bounds.ts";
import { type Computed, isWhole, membersOf, planOfNumbers } from "../../sources/range/numbers.ts";
import { hasSuccessor } from "../../sources/range/successors.ts";
import { type Enumerator, enumeratorOver } from "../enumerator.ts";

type Bounded = Bounds & Host & Enumerator<unknown>;

/** Says that the bounds do not give the answer. */
const ENUMERATE = Symbol();

const INHERITED = { ...Methods, ...ArrayMethods };

/** A method that is Enumerator's, unless `answer` can tell from the bounds. */
function shortcut(name: keyof typeof INHERITED, answer: (range: Bounded, args: unknown[]) => unknown): unknown {
  return function (this: Bounded, ...args: unknown[]): unknown {
    const result = answer(this, args);
    return result === ENUMERATE ? Reflect.apply(INHERITED[name], this, args) : result;
  };
}

function endless(): never {
  throw new RangeError("cannot go through all of an endless range; use take or first");
}

/** For a method that must see every element. */
function ifFinite(range: Bounded): unknown {
  const isOpen = isNil(range.end) || range.end === Infinity || range.end === -Infinity;
  return isOpen && (range.size ?? Infinity) === Infinity ? endless() : ENUMERATE;
}

/** The members by index, if they are numbers and so can be worked out. */
function numbersIn(range: Bounded): Computed | undefined {
  ifFinite(range);
  return isNumeric(range.begin) ? membersOf(range[PLAN]() as Origin) : undefined;
}

/** Whether the members are integers, and there is a last one to count down from. */
function canCountDown({ begin, end }: Bounds): boolean {
  return isNil(begin) ? isWhole(end) : isWhole(begin) && (isWhole(end) || Number.isFinite(end));
}

function canIterate({ begin }: Bounds): boolean {
  return isWhole(begin) || hasSuccessor(begin);
}

function lastNumbers(range: Bounded, [count]: unknown[]): unknown {
  const wanted = requireCount("last", count === undefined ? 1 : count);
  const numbers = numbersIn(range);
  if (!numbers) return ENUMERATE;
  const length = Math.min(wanted, numbers.length);
  const last = Array.from({ length }, (_, index) => numbers.at(numbers.length - length + index));
  return count === undefined ? last[0] : last;
}

function lastOfRange(range: Bounded, [count]: unknown[]): unknown {
  if (count === undefined) return range.end ?? endless();
  if (!canCountDown(range)) return lastNumbers(range, [count]);
  return range.reverseEach().first(requireCount("last", count)).reverse();
}

const sample = shortcut("sample", (range, [count, options]) => {
  const numbers = numbersIn(range);
  return numbers?.length ? drawn(numbers, drawOf(range, count, options as RandomOptions)) : ENUMERATE;
});

function least(range: Bounded, [count, comparator]: unknown[]): unknown {
  const { begin, end } = range;
  if (typeof count === "number" && isNil(comparator) && (isNil(end) || isWhole(begin))) {
    return range.take(requireCount("min", count));
  }
  if (!isNil(count ?? comparator)) return ifFinite(range);
  if (isNil(begin)) throw new RangeError("cannot get the minimum of a range with no beginning");
  return isVoid(range) ? undefined : begin;
}

function greatest(range: Bounded, [count, comparator]: unknown[]): unknown {
  const { begin, end, exclusive } = range;
  if (typeof count === "number" && isNil(comparator) && canCountDown(range)) {
    return range.reverseEach().take(requireCount("max", count));
  }
  if (isNil(end) || !isNil(count ?? comparator) || (exclusive && hasSuccessor(end))) return ifFinite(range);
  if (isVoid(range)) return undefined;
  if (!exclusive) return end;
  if (!isWhole(begin ?? 0) || !isWhole(end)) {
    throw new TypeError("cannot exclude the end of a range that is not of integers");
  }
  return typeof end === "bigint" ? end - 1n : end - 1;
}

function total(range: Bounded, args: unknown[]): unknown {
  if (args.length > 0) return ENUMERATE;
  const { begin, size } = range;
  if (!isWhole(begin) || size === Infinity || size === undefined) return ENUMERATE;
  const count = BigInt(size);
  const sum = count * BigInt(begin) + (count * (count - 1n)) / 2n;
  return typeof begin === "bigint" ? sum : Number(sum);
}

function reverseEach(this: Bounded, block?: Block): unknown {
  const { begin, end, exclusive } = this;
  if (isNil(end) || this.size === Infinity) throw new TypeError("can't iterate an endless range in reverse");
  if (!canCountDown(this)) return Reflect.apply(Methods.reverseEach, this, [block]);
  // From the end, and not by the size, which a wide range of bigints rounds.
  const whole = BigInt(typeof end === "bigint" ? end : Math.floor(end as number)) - BigInt(exclusive && isWhole(end));
  const last = typeof (begin ?? end) === "bigint" ? whole : Number(whole);
  const plan = planOfNumbers({ begin: last, end: begin, exclusive: false }, -1, this);
  const describe = (): string => `${this.inspect()}:reverse_each`;
  const reversed = enumeratorOver(new Origin({ ...plan.source, describe }, plan.arg, this));
  return block === undefined ? reversed : reversed.each(block);
}

const includes = shortcut("includes", (range, [value]) => {
  const { begin, end } = range;
  const bound = begin ?? end;
  if (isNil(bound) || isNumeric(bound) || isInstance(bound, Date)) return coversValue(range, value);
  if (isNil(begin) || isNil(end)) throw new TypeError("cannot determine inclusion in an unbounded range; use covers");
  if (typeof begin === "string" && typeof value !== "string") return false;
  if (!hasSuccessor(begin)) return coversValue(range, value);
  // Ruby asks `==`, which an ordered object answers by its order.
  return typeof begin === "string" ? ENUMERATE : range.any((member) => orderOf(member, value) === 0);
});

/** Methods that give nothing before they have seen the last element. */
const NEED_AN_END = ["toArray", "toSet", "reverse", "rindex", "rotate", "shuffle", "concat", "union"] as const;
const needingAnEnd = Object.fromEntries(NEED_AN_END.map((name) => [name, shortcut(name, ifFinite)]));

/** What a stepped range answers without counting. */
export const steppedShortcuts = { last: shortcut("last", lastNumbers), sample, ...needingAnEnd };

/** Where Ruby's Range answers without counting, so that a huge or endless one answers too. */
export const shortcuts = {
  count: shortcut("count", (range, args) => {
    if (args.length > 0) return ENUMERATE;
    return isNil(range.begin) || isNil(range.end) ? Infinity : (range.size ?? ENUMERATE);
  }),
  includes,
  member: includes,
  min: shortcut("min", least),
  max: shortcut("max", greatest),
  minmax: shortcut("minmax", (range, [comparator]) => (comparator ? ifFinite(range) : [range.min(), range.max()])),
  sum: shortcut("sum", total),
  first: shortcut("first", (range, [count]) => {
    if (count !== undefined || isNil(range.begin) || canIterate(range)) return ENUMERATE;
    return isVoid(range) ? undefined : range.begin;
  }),
  last: shortcut("last", lastOfRange),
  isEmpty: shortcut("isEmpty", (range) => (canIterate(range) ? ENUMERATE : isVoid(range))),
  sample,
  ...needingAnEnd,
  reverseEach,
};
