import { ArgumentError } from "@blockwise/values";
import { requireInteger } from "@blockwise/values/internal";
import type { List } from "../../collections/list.ts";
import { operator } from "../../engine/operator.ts";
import { elementsOf } from "../../sources/protocol.ts";
import { transformer } from "../host.ts";
import type { Kind, Of, Settled, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";

/** An array or a List, without asking for all of a List's members. */
export type Nested<T> = readonly T[] | Pick<List<T>, "at" | "toJSON">;

/** What is left of `T` after `Depth` levels. Where that is not a literal, an array may be left at any level. */
export type Flat<T, Depth extends number, Done extends 0[] = []> = Done["length"] extends 12
  ? T extends Nested<unknown>
    ? never
    : T
  :
      | (Done["length"] extends Depth ? T : never)
      | ([Depth] extends [Done["length"]]
          ? never
          : T extends Nested<infer Inner>
            ? Flat<Inner, Depth, [...Done, 0]>
            : T);

export interface FlattenMethods<K extends Kind> {
  /**
   * The elements with arrays and Lists opened up, to any depth or to `depth` levels.
   * @ruby flatten
   * @example
   * from([1, [2, [3]]]).flatten(); // => [1, 2, 3]
   * from([1, [2, [3]]]).flatten(1); // => [1, 2, [3]]
   */
  flatten<T, Depth extends number = -1>(this: Of<T>, depth?: Depth): Transformed<K, Settled<K, Flat<T, Depth>>>;
}

/** `values` with `depth` levels opened, or all if that is negative. `open` gives what is inside a value, if anything. */
export function flattened(values: readonly unknown[], depth: number, open = elementsOf): unknown[] {
  const flat: unknown[] = [];
  const outer: (readonly unknown[])[] = [];
  const places: number[] = [];
  for (let at = 0; ; ) {
    if (at < values.length) {
      const value = values[at++];
      const nested = outer.length !== depth && open(value);
      if (!nested) flat.push(value);
      else {
        outer.push(values);
        places.push(at);
        // The way down a cycle repeats, so it comes to meet its own midpoint.
        if (depth < 0 && nested === outer[outer.length >> 1]) throw new ArgumentError("an array contains itself");
        values = nested;
        at = 0;
      }
    } else if (outer.length === 0) return flat;
    else {
      values = outer.pop() as unknown[];
      at = places.pop() as number;
    }
  }
}

export const openingUp = operator<number, number | undefined>({
  name: "flatten",
  start: (depth = -1) => depth,
  emit: (depth, value) => flattened([value], depth),
  spreads: true,
  whole: (items, depth = -1) => flattened(items, depth),
});

const runFlatten = transformer(openingUp);

function flatten(this: Host, depth?: number): unknown {
  return runFlatten(this, undefined, (depth ?? Infinity) === Infinity ? undefined : requireInteger("flatten", depth));
}

export const FlattenMethods = { flatten };
