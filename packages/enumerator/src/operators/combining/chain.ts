import { inspect } from "@blockwise/values";
import { type Operator, operator } from "../../engine/operator.ts";
import { Origin, type Plan, Step, sizeOf } from "../../engine/plan.ts";
import { indexed } from "../../sources/indexed.ts";
import { PLAN } from "../../sources/protocol.ts";
import { requirePlan } from "../host.ts";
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
  /** The call before, if it was `chain` too. One stage serves them all, so no value passes through each in turn. */
  readonly earlier: Chained | undefined;
}

/** All that follows the receiver, in order, with chains of chains opened up so that no run nests deeply. */
function partsOf(chained: Chained): Plan[] {
  const parts: Plan[] = [];
  const pending: (Plan | Chained)[] = [chained];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("plans" in next) {
      for (let at = next.plans.length - 1; at >= 0; at--) pending.push(next.plans[at] as Plan);
      if (next.earlier) pending.push(next.earlier);
    } else if (isChained(next)) pending.push(next.arg as Chained, next.prev);
    else parts.push(next);
  }
  return parts;
}

function isChained(plan: Plan): plan is Step {
  return plan.prev !== undefined && plan.op === chaining;
}

export const spreadingEach = operator({ name: "chain", spreads: true });

export const chaining: Operator = operator<Chained, Chained>({
  name: "chain",
  start: (chained) => chained,
  flush: (chained) => new Step(new Origin(indexed, partsOf(chained)), spreadingEach),
  about: {
    size: (size, chained) => {
      for (const plan of partsOf(chained)) {
        const more = size === Infinity ? 0 : sizeOf(plan);
        if (more === undefined) return undefined;
        size += more;
      }
      return size;
    },
    outcome: (_, step) => (step.receiver as Host)[FORM].defer(step),
    reads: partsOf,
    args: ({ sources }) => sources,
    inspect: ({ receiver, arg }) => `#<Enumerator::Chain: ${inspect([receiver, ...(arg as Chained).sources])}>`,
  },
});

function chain(this: Host, ...sources: unknown[]): unknown {
  const plans = sources.map((each) => requirePlan(this, "chain", each));
  const plan = this[PLAN]();
  const [prev, earlier] = isChained(plan) ? [plan.prev, plan.arg] : [plan, undefined];
  return this[FORM].defer(new Step(prev, chaining, undefined, { sources, plans, earlier }, this));
}

export const ChainMethods = { chain };
