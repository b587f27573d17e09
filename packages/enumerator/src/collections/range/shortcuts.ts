import { isNil } from "@blockwise/values/internal";
import type { Block } from "../../engine/operator.ts";
import { Origin } from "../../engine/plan.ts";
import { Methods } from "../../operators/index.ts";
import type { Host } from "../../operators/protocol.ts";
import { type Bounds, coversValue } from "../../sources/range/bounds.ts";
import { isWhole, planOfNumbers } from "../../sources/range/numbers.ts";
import { type Enumerator, enumeratorOver } from "../enumerator.ts";

type Bounded = Bounds & Host & Enumerator<unknown>;

/** Says that the bounds do not give the answer. */
const ENUMERATE = Symbol();

/** A method that is Enumerable's, unless `answer` can tell from the bounds. */
function shortcut(name: keyof typeof Methods, answer: (range: Bounded, args: unknown[]) => unknown): unknown {
  return function (this: Bounded, ...args: unknown[]): unknown {
    const result = answer(this, args);
    return result === ENUMERATE ? Reflect.apply(Methods[name], this, args) : result;
  };
}

/** For a method that must see every element. */
function ifFinite(range: Bounded): unknown {
  if (isNil(range.end)) throw new RangeError("cannot go through all of an endless range; use take or first");
  return ENUMERATE;
}

function least(range: Bounded, [count, comparator]: unknown[]): unknown {
  if (typeof count === "number" && isNil(comparator) && isNil(range.end)) return range.take(count);
  if (!isNil(count)) return ifFinite(range);
  const { begin } = range;
  if (isNil(begin)) throw new RangeError("cannot get the minimum of a range with no beginning");
  return coversValue(range, begin) ? begin : undefined;
}

function greatest(range: Bounded, [count]: unknown[]): unknown {
  const { begin, end, exclusive } = range;
  if (isNil(end) || !isNil(count) || (exclusive && typeof end === "string")) return ifFinite(range);
  if (!isNil(begin) && !coversValue(range, begin)) return undefined;
  if (!exclusive) return end;
  if (!isWhole(begin) || !isWhole(end))
    throw new TypeError("cannot exclude the end of a range that is not of integers");
  return typeof end === "bigint" ? end - 1n : end - 1;
}

function total(range: Bounded, args: unknown[]): unknown {
  const { begin, size } = range;
  if (args.length > 0 || !isWhole(begin) || size === Infinity || size === undefined) return ENUMERATE;
  const count = BigInt(size);
  const sum = count * BigInt(begin) + (count * (count - 1n)) / 2n;
  return typeof begin === "bigint" ? sum : Number(sum);
}

function reverseEach(this: Bounded, block?: Block): unknown {
  const { begin, size } = this;
  if (isNil(this.end) || size === Infinity) throw new TypeError("can't iterate an endless range in reverse");
  if (!isWhole(begin)) return Reflect.apply(Methods.reverseEach, this, [block]);
  const last = typeof begin === "bigint" ? begin + BigInt(size as number) - 1n : begin + (size as number) - 1;
  const plan = planOfNumbers({ begin: last, end: begin, exclusive: false }, -1, this) as Origin;
  const describe = (): string => `${this.inspect()}:reverse_each`;
  const reversed = enumeratorOver(new Origin({ ...plan.source, describe }, plan.arg, this));
  return block === undefined ? reversed : reversed.each(block);
}

const includes = shortcut("includes", (range, [value]) => {
  if (typeof range.begin !== "string") return coversValue(range, value);
  if (isNil(range.end)) throw new TypeError("cannot determine inclusion in an endless range of strings; use covers");
  return ENUMERATE;
});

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
  toArray: shortcut("toArray", ifFinite),
  toSet: shortcut("toSet", ifFinite),
  reverseEach,
};
