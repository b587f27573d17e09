import { isNil } from "@blockwise/values/internal";
import { Enumerator } from "../../collections/enumerator.ts";
import type { Host } from "../../collections/protocol.ts";
import type { Block } from "../../engine/operator.ts";
import { Origin } from "../../engine/plan.ts";
import { Methods } from "../../operators/index.ts";
import { type Bounds, coversValue } from "./bounds.ts";
import { isWhole, planOfNumbers } from "./numbers.ts";

type Bounded = Bounds & Host & Enumerator<unknown>;

/** Says that the bounds do not give the answer. */
const ENUMERATE = Symbol();

/** A method that answers from the bounds if called with `arity` arguments, and is otherwise Enumerable's. */
function shortcut(
  name: keyof typeof Methods,
  arity: number,
  answer: (range: Bounded, arg: unknown) => unknown,
): unknown {
  return function (this: Bounded, ...args: unknown[]): unknown {
    const result = args.length === arity ? answer(this, args[0]) : ENUMERATE;
    return result === ENUMERATE ? Reflect.apply(Methods[name], this, args) : result;
  };
}

function least(range: Bounded): unknown {
  const { begin } = range;
  if (isNil(begin)) throw new RangeError("cannot get the minimum of a range with no beginning");
  return coversValue(range, begin) ? begin : undefined;
}

function greatest(range: Bounded): unknown {
  const { begin, end, exclusive } = range;
  if (isNil(end)) throw new RangeError("cannot get the maximum of an endless range");
  if (exclusive && typeof end === "string") return ENUMERATE;
  if (!isNil(begin) && !coversValue(range, begin)) return undefined;
  if (!exclusive) return end;
  if (!isWhole(begin) || !isWhole(end))
    throw new TypeError("cannot exclude the end of a range that is not of integers");
  return typeof end === "bigint" ? end - 1n : end - 1;
}

function total(range: Bounded): unknown {
  const { begin, size } = range;
  if (!isWhole(begin) || size === Infinity || size === undefined) return ENUMERATE;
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
  const reversed = new Enumerator(new Origin({ ...plan.source, describe }, plan.arg, this));
  return block === undefined ? reversed : reversed.each(block);
}

const includes = shortcut("includes", 1, (range, value) => {
  if (typeof range.begin !== "string") return coversValue(range, value);
  if (isNil(range.end)) throw new TypeError("cannot determine inclusion in an endless range of strings; use covers");
  return ENUMERATE;
});

/** Where Ruby's Range answers without counting, so that a huge or endless one answers too. */
export const shortcuts = {
  count: shortcut("count", 0, (range) =>
    isNil(range.begin) || isNil(range.end) ? Infinity : (range.size ?? ENUMERATE),
  ),
  includes,
  member: includes,
  min: shortcut("min", 0, least),
  max: shortcut("max", 0, greatest),
  minmax: shortcut("minmax", 0, (range) => [range.min(), range.max()]),
  sum: shortcut("sum", 0, total),
  reverseEach,
};
