import { badType, isNil } from "@blockwise/values/internal";
import type { Block } from "../../engine/operator.ts";
import { optionalBlock } from "../../operators/host.ts";
import { planOfCall } from "../../operators/iterating/to-enum.ts";
import { directionOf } from "../../operators/searching/bsearch.ts";
import { type Bounds, isNumeric } from "../../sources/range/bounds.ts";
import { isWhole } from "../../sources/range/numbers.ts";
import { enumeratorOver } from "../enumerator.ts";

// Every search is over integers, and asks the block about the same ones as Ruby does. A float stands for its bits,
// which are in the same order, so that 64 halvings find any one.

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function placeOf(float: number): bigint {
  bits.setFloat64(0, Math.abs(float));
  return float < 0 ? -bits.getBigInt64(0) : bits.getBigInt64(0);
}

function floatAt(place: bigint): number {
  bits.setBigInt64(0, place < 0n ? -place : place);
  return place < 0n ? -bits.getFloat64(0) : bits.getFloat64(0);
}

/** Searches from `first` to `last`, either of which may be open, among the values that `valueAt` gives. */
function search(
  first: bigint | undefined,
  last: bigint | undefined,
  valueAt: (place: bigint) => unknown,
  block: Block,
): unknown {
  let found: unknown;
  const probe = (place: bigint): number => {
    const value = valueAt(place);
    const reply = block(value);
    const direction = directionOf(reply);
    if (reply === true || direction === 0) found = value;
    return direction;
  };
  // Doubling strides find a bound for an open side.
  for (let stride = 1n; first === undefined || last === undefined; stride *= 2n) {
    const place = last === undefined ? (first as bigint) + stride : last - stride;
    if (Math.abs(Number(place)) === Infinity && typeof valueAt(place) === "number") return undefined;
    const direction = probe(place);
    if (direction === 0) return found;
    if (direction < 0) last = place;
    else first = place;
  }
  for (let low = first - 1n, high = last + 1n; low + 1n < high; ) {
    const middle = low < 0n === high < 0n ? low + (high - low) / 2n : (low + high) / 2n;
    const direction = probe(middle);
    if (direction === 0) break;
    if (direction < 0) high = middle;
    else low = middle;
  }
  return found;
}

export function bsearch(this: Bounds, given?: Block): unknown {
  const { begin, end, exclusive } = this;
  const bound = begin ?? end;
  if (!isNumeric(bound)) throw badType("bsearch", "a range of numbers", this);
  const block = optionalBlock("bsearch", given);
  if (!block) return enumeratorOver(planOfCall(this, "bsearch", []));
  const excluded = BigInt(exclusive);
  if (!isWhole(begin ?? 0) || !isWhole(end ?? 0)) {
    return search(placeOf(Number(begin ?? -Infinity)), placeOf(Number(end ?? Infinity)) - excluded, floatAt, block);
  }
  const first = isNil(begin) ? undefined : BigInt(begin as number);
  const last = isNil(end) ? undefined : BigInt(end as number) - excluded;
  return search(first, last, typeof bound === "bigint" ? BigInt : Number, block);
}
