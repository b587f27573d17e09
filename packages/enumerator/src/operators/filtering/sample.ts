import { isObject, requireCount } from "@blockwise/values/internal";
import type { List } from "../../collections/list.ts";
import { operator } from "../../engine/operator.ts";
import { folder, noArgs } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import { type Random, type RandomOptions, randomBelow, randomOf } from "../ordering/random.ts";
import { FORM, type Host, type Makers } from "../protocol.ts";

export interface SampleMethods<T, K extends Kind> {
  /**
   * An element chosen at random, or nil; with a count, that many from different places, in a random order.
   * @ruby sample
   * @example
   * range(1, 6).sample({ random: () => 0.5 }); // => 4
   * range(1, 49).sample(6).uniq().length; // => 6
   */
  sample(options?: RandomOptions): Result<K, T | undefined>;
  sample(count: number, options?: RandomOptions): Result<K, List<T>>;
}

export interface Draw {
  /** Without one, the result is a lone element. */
  readonly count: number | undefined;
  readonly random: Random | undefined;
  readonly newList: Makers["newList"];
}

export function drawOf(host: Host, count: unknown, options: RandomOptions | undefined): Draw {
  if (isObject(count)) return drawOf(host, undefined, count);
  return {
    count: count === undefined ? count : requireCount("sample", count),
    random: randomOf("sample", options),
    newList: host[FORM].newList,
  };
}

/** The first steps of a shuffle, which notes the places that it has swapped rather than copy the items. */
export function drawn(items: Pick<readonly unknown[], "at" | "length">, { count, random, newList }: Draw): unknown {
  let left = items.length;
  if (count === undefined) return items.at(randomBelow(left, random));
  const values: unknown[] = [];
  const moved = new Map<number, number>();
  while (left > 0 && values.length < count) {
    const at = randomBelow(left--, random);
    values.push(items.at(moved.get(at) ?? at));
    moved.set(at, moved.get(left) ?? left);
  }
  return newList(values);
}

export const sampling = operator<{ readonly values: unknown[]; readonly room: number; seen: number }, Draw>({
  name: "sample",
  // A reservoir keeps a fair few. But a seeded `random` is to choose as it would from an array, which takes them all.
  start: ({ count = 1, random }) => ({ values: [], room: count && random ? Infinity : count, seen: 0 }),
  keep: (state, value) => {
    const at = state.seen++ < state.room ? state.seen - 1 : randomBelow(state.seen);
    if (at < state.room) state.values[at] = value;
  },
  done: (state) => state.room === 0,
  finish: (state, draw) => drawn(state.values, draw),
  whole: drawn,
  about: { args: noArgs },
});

const runSample = folder(sampling);

function sample(this: Host, count?: unknown, options?: RandomOptions): unknown {
  return runSample(this, undefined, drawOf(this, count, options));
}

export const SampleMethods = { sample };
