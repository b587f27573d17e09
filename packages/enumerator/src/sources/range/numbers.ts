import { isNil } from "@blockwise/values/internal";
import { Count, Origin, PULLED, type Source } from "../../engine/plan.ts";
import { counted } from "../counted.ts";
import type { Bounds } from "./bounds.ts";

/** A sequence whose every member can be worked out from its index. */
export interface Computed {
  readonly length: number;
  readonly at: (index: number) => unknown;
}

const computed: Source<Computed> = {
  layout: PULLED,
  *open({ length, at }) {
    for (let index = 0; index < length; index++) yield at(index);
  },
  size: ({ length }) => length,
};

/** The numbers from `begin` towards `end`, `stride` apart. */
export function planOfNumbers(bounds: Bounds, stride: number | bigint, receiver: unknown): Origin {
  const { begin, exclusive } = bounds;
  const end = (isNil(bounds.end) ? (stride > 0 ? Infinity : -Infinity) : bounds.end) as number;
  if (typeof begin === "bigint" && isWhole(stride)) {
    const step = BigInt(stride);
    const length = bigLength(begin, end, step, exclusive);
    return new Origin(computed, { length, at: (index) => begin + step * BigInt(index) }, receiver);
  }
  const first = Number(begin);
  const step = Number(stride);
  if (!Number.isInteger(first) || !Number.isInteger(step)) {
    return new Origin(computed, floats(first, Number(end), step, exclusive), receiver);
  }
  return new Origin(counted, countOf(first, Number(end), step, exclusive), receiver);
}

/** The integers from `first` towards `end`, `stride` apart. */
export function countOf(first: number, end: number, stride: number, exclusive: boolean): Count {
  const strides = (end - first) / stride;
  // Adding 0 turns -0 into 0.
  return new Count(first + 0, stride, exclusive ? Math.ceil(strides) : Math.floor(strides) + 1);
}

/** The members of what `planOfNumbers` returned, by index. */
export function membersOf({ arg }: Origin): Computed {
  if (!(arg instanceof Count)) return arg as Computed;
  const { first, stride, length } = arg;
  return { length: Math.max(length, 0), at: (index) => first + stride * index };
}

export function isWhole(value: unknown): value is number | bigint {
  return typeof value === "bigint" || Number.isInteger(value);
}

function bigLength(begin: bigint, end: number | bigint, step: bigint, exclusive: boolean): number {
  const sign = step > 0n ? 1 : -1;
  if (end === Infinity || end === -Infinity) return Math.max(end * sign, 0);
  const reachable = typeof end === "bigint" ? end : BigInt(sign * Math.floor(sign * end));
  const span = (reachable - begin) * BigInt(sign) - (exclusive && isWhole(end) ? 1n : 0n);
  return span < 0n ? 0 : Number(span / (step * BigInt(sign)) + 1n);
}

/** As Ruby does: multiplies rather than adds, and counts the steps with room for rounding, so no error builds up. */
function floats(first: number, end: number, step: number, exclusive: boolean): Computed {
  const isBefore = (a: number, b: number): boolean => (step > 0 ? a < b : a > b);
  if (!Number.isFinite(step)) return { length: isBefore(end, first) ? 0 : 1, at: () => first };
  const strides = (end - first) / step;
  const slack = Math.min(((Math.abs(first) + Math.abs(end) + Math.abs(end - first)) / Math.abs(step)) * 2 ** -52, 0.5);
  const exact = (index: number): number => index * step + first;
  let length: number;
  if (exclusive) {
    const sure = strides < 1 ? 1 : Math.floor(strides - slack) + 1;
    length = strides <= 0 ? 0 : sure + Number(isBefore(exact(sure), end));
  } else {
    const sure = Math.floor(strides + slack) + 1;
    length = strides < 0 ? 0 : sure + Number(!isBefore(end, exact(sure)));
  }
  return { length, at: (index) => (!exclusive && isBefore(end, exact(index)) ? end : exact(index)) };
}
