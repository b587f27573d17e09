import { operator } from "../../engine/operator.ts";
import { Origin, type Plan, Step, sizeOf } from "../../engine/plan.ts";
import { fold } from "../../engine/running/fold.ts";
import { indexed } from "../../sources/indexed.ts";
import { elementsOf } from "../../sources/protocol.ts";
import { collectArray } from "../converting/to-array.ts";
import { transformer } from "../host.ts";
import type { ElementOf, Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { collectionsOf, type Operand, type Operands, plansOf, sourcesOf } from "./operands.ts";

export interface ConcatMethods<T, K extends Kind> {
  /**
   * These elements, and then those of each other source.
   * @ruby +
   * @example
   * from([1]).concat([2, [3]], range(4, 5)); // => [1, 2, [3], 4, 5]
   */
  concat<Others extends Operand<K>[]>(...others: Others): Transformed<K, T | ElementOf<Others[number]>>;
}

export const spreadingEach = operator({ name: "concat", spreads: true });

/** The size of `size` values followed by those of the plans. */
export function sizeWith(size: number, plans: readonly Plan[]): number | undefined {
  for (const plan of plans) {
    const more = size === Infinity ? 0 : sizeOf(plan);
    if (more === undefined) return undefined;
    size += more;
  }
  return size;
}

export const appending = operator<Operands, Operands>({
  name: "concat",
  start: (operands) => operands,
  flush: ({ plans }) => new Step(new Origin(indexed, plans), spreadingEach),
  whole: (items, { sources, plans }) =>
    items.concat(...plans.map((plan, at) => elementsOf(sources[at]) ?? fold(new Step(plan, collectArray)))),
  about: {
    reads: plansOf,
    args: sourcesOf,
    size: (size, { plans }) => sizeWith(size, plans),
  },
});

const runConcat = transformer(appending);

function concat(this: Host, ...sources: unknown[]): unknown {
  return runConcat(this, undefined, collectionsOf(this, "concat", sources));
}

export const ConcatMethods = { concat };
