import { inspect } from "@blockwise/values";
import { operator } from "../../engine/operator.ts";
import { Origin, type Plan, Step, sizeOf } from "../../engine/plan.ts";
import { indexed } from "../../sources/indexed.ts";
import { defer, requirePlan } from "../host.ts";
import type { Deferred, ElementOf, Kind, Readable } from "../kinds.ts";
import { FORM, type Host } from "../protocol.ts";

export interface ChainMethods<T, K extends Kind> {
  /**
   * An enumerator over these elements, and then over those of each other source.
   * @ruby chain
   * @example
   * range(1, 2).chain([9], range(5)).first(5); // => [1, 2, 9, 5, 6]
   */
  chain<Others extends Readable<K>[]>(...others: Others): Deferred<K, T | ElementOf<Others[number]>>;
}

interface Chained {
  readonly sources: readonly unknown[];
  readonly plans: readonly Plan[];
}

const spreadingEach = operator({ name: "chain", spreads: true });

const chaining = operator<Chained, Chained>({
  name: "chain",
  start: (chained) => chained,
  flush: ({ plans }) => new Step(new Origin(indexed, plans), spreadingEach),
  size: (size, { plans }) => {
    for (const plan of plans) {
      const more = size === Infinity ? 0 : sizeOf(plan);
      if (more === undefined) return undefined;
      size += more;
    }
    return size;
  },
  outcome: (_, step) => (step.receiver as Host)[FORM].defer(step),
  reads: ({ plans }) => plans,
  args: ({ sources }) => sources,
  inspect: ({ receiver, arg }) => `#<Enumerator::Chain: ${inspect([receiver, ...(arg as Chained).sources])}>`,
});

function chain(this: Host, ...sources: unknown[]): unknown {
  return defer(this, chaining, undefined, { sources, plans: sources.map((each) => requirePlan(this, "chain", each)) });
}

export const ChainMethods = { chain };
