import { badArgument, brandTest } from "@blockwise/values/internal";
import type { Range } from "../../collections/range/range.ts";
import { operator } from "../../engine/operator.ts";
import { transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import { rotated } from "../ordering/rotate.ts";
import type { Host } from "../protocol.ts";

export interface SliceMethods<T, K extends Kind> {
  /**
   * The elements from `start` up to, but not including, `end`, or at the indexes in a range; negative ones count from the end.
   * @ruby slice
   * @example
   * range("a", "e").slice(1, -1); // => ["b", "c", "d"]
   * range("a", "e").slice(range(1, -1)); // => ["b", "c", "d", "e"]
   */
  slice(start?: number, end?: number): Transformed<K, T>;
  slice(indexes: Range<number>): Transformed<K, T>;
}

/** The arguments of an array's `slice`. */
export interface Cut {
  readonly start: number;
  readonly end: number;
  /** The range that they came from. One that begins before the first element is out of bounds. */
  readonly range: unknown;
}

export function cutOf(start: number, end: number, range?: unknown): Cut {
  return { start, end, range };
}

/** A value's place from the end is known only once `lag` more have come, so that many wait in a ring. */
export interface Window extends Cut {
  readonly lag: number;
  readonly ring: unknown[];
  count: number;
  leaving: unknown;
}

function cut(items: readonly unknown[], { start, end, range }: Cut): unknown[] {
  return range && start < -items.length ? [] : items.slice(start, end);
}

export const cutting = operator<Window, Cut>({
  name: "slice",
  start: ({ start, end, range }) => {
    const lag = start < 0 ? -start : Math.max(-end, 0);
    return { start, end, range, lag, ring: [], count: 0, leaving: undefined };
  },
  keep: (state, value) => {
    const { start, lag, ring } = state;
    const at = state.count++;
    state.leaving = lag ? ring[at % lag] : value;
    if (lag) ring[at % lag] = value;
    return start >= 0 && at - lag >= start;
  },
  emit: (state) => state.leaving,
  done: ({ start, end, lag, count }) =>
    end < 0 ? start < 0 && end <= start : end <= start || count >= (end && end + lag),
  flush: ({ start, end, range, ring, count }) =>
    start < 0
      ? cut(rotated(ring, count), cutOf(start, end < 0 ? end : Math.max(end - count + ring.length, 0), range))
      : [],
  whole: cut,
  about: {
    size: (size, { start, end, range }) => {
      const place = (index: number): number => (index < 0 ? Math.max(size + index, 0) : Math.min(index, size));
      const count = range && start < -size ? 0 : Math.max(place(end) - place(start), 0);
      // Nothing can be counted back from the end of what is endless.
      return count >= 0 ? count : undefined;
    },
    args: ({ start, end, range }) => (range ? [range] : [start, end]),
  },
});

const runSlice = transformer(cutting);
const isRange = brandTest<Range<number>>("Range");

function requireIndex(index: unknown): number {
  if (Number.isInteger(index) || index === Infinity || index === -Infinity) return index as number;
  throw badArgument("slice", "an integer", index);
}

function slice(this: Host, start?: unknown, end?: unknown): unknown {
  if (!isRange(start)) return runSlice(this, undefined, cutOf(requireIndex(start ?? 0), requireIndex(end ?? Infinity)));
  const last = requireIndex(start.end ?? Infinity);
  return runSlice(
    this,
    undefined,
    cutOf(requireIndex(start.begin ?? 0), start.exclusive ? last : last + 1 || Infinity, start),
  );
}

export const SliceMethods = { slice };
