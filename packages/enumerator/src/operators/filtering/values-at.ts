import { requireInteger } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface ValuesAtMethods<T, K extends Kind> {
  /**
   * The element at each index, counted from the end if negative, or nil where there is none.
   * @ruby values_at
   * @example
   * range("a", "c").valuesAt(-1, 0, 7); // => ["c", "a", nil]
   */
  valuesAt(...indexes: number[]): Transformed<K, T | undefined>;
}

interface Picking {
  readonly indexes: readonly number[];
  readonly wanted: Set<number>;
  /** By index: the values that are wanted, and the latest `lag`, which a negative index may turn out to mean. */
  readonly held: Map<number, unknown>;
  readonly lag: number;
  /** How many values have to be read. */
  readonly needed: number;
  count: number;
}

function picked({ indexes, held, count }: Picking): unknown[] {
  return indexes.map((index) => held.get(index < 0 ? index + count : index));
}

export const picking = operator<Picking, readonly number[]>({
  name: "valuesAt",
  start: (indexes) => {
    const lag = -Math.min(0, ...indexes);
    const needed = lag ? Infinity : Math.max(-1, ...indexes) + 1;
    return { indexes, wanted: new Set(indexes), held: new Map(), lag, needed, count: 0 };
  },
  keep: (state, value) => {
    const { wanted, held, lag, count } = state;
    held.set(count, value);
    if (!wanted.has(count - lag)) held.delete(count - lag);
    return ++state.count === state.needed;
  },
  emit: picked,
  spreads: true,
  done: (state) => state.count === state.needed,
  flush: picked,
  whole: (items, indexes) => indexes.map((index) => items.at(index)),
  about: { size: (_, indexes) => indexes.length, args: (indexes) => indexes },
});

const runValuesAt = transformer(picking);

function valuesAt(this: Host, ...indexes: number[]): unknown {
  for (const index of indexes) requireInteger("valuesAt", index);
  return runValuesAt(this, undefined, indexes);
}

export const ValuesAtMethods = { valuesAt };
