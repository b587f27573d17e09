import { inspect } from "@blockwise/values";
import { type Operator, operator } from "../../engine/operator.ts";
import { Origin, type Plan, Step } from "../../engine/plan.ts";
import { indexed } from "../../sources/indexed.ts";
import { PLAN } from "../../sources/protocol.ts";
import { requirePlan } from "../host.ts";
import type { Deferred, ElementOf, Kind, Readable } from "../kinds.ts";
import { FORM, type Host } from "../protocol.ts";
import { sizeWith } from "./concat.ts";

export interface ChainMethods<T, K extends Kind> {
  /**
   * An enumerator over these elements, and then over those of each other source.
   * @ruby chain
   * @example
   * range(1, 2).chain([9], range(5)).first(5); // => [1, 2, 9, 5, 6]
   */
  chain<Others extends Readable<K>[]>(...others: Others): Deferred<K, T | ElementOf<Others[number]>>;
}

interface Part {
  readonly source: unknown;
  readonly plan: Plan;
}

interface Chained {
  /** The receiver of the first call. */
  readonly head: Part;
  readonly parts: readonly Part[];
  /** The call before, if it was `chain` too. One stage serves them all, so no value passes through each in turn. */
  readonly earlier: Chained | undefined;
  /** How many sources the latest run has begun, which are those that Ruby rewinds. No run depends on it. */
  reached: number;
}

/** All that follows the head, in order, with chains of chains opened up so that no run nests deeply. */
function partsOf(chained: Chained): Part[] {
  const parts: Part[] = [];
  const pending: (Part | Chained)[] = [chained];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ("parts" in next) {
      for (let at = next.parts.length - 1; at >= 0; at--) pending.push(next.parts[at] as Part);
      if (next.earlier) pending.push(next.earlier);
    } else {
      const inner = chainedIn(next.plan);
      if (inner) pending.push(inner, inner.head);
      else parts.push(next);
    }
  }
  return parts;
}

function plansOf(chained: Chained): Plan[] {
  return partsOf(chained).map(({ plan }) => plan);
}

function sourcesOf(parts: readonly Part[]): unknown[] {
  return parts.map(({ source }) => source);
}

function chainedIn(plan: Plan): Chained | undefined {
  return plan.prev && plan.op === chaining ? (plan.arg as Chained) : undefined;
}

export const reachingEach = operator<Chained, Chained>({
  name: "chain",
  start: (chained) => chained,
  keep: (chained) => ++chained.reached,
  spreads: true,
});

export const chaining: Operator = operator<Chained, Chained>({
  name: "chain",
  start: (chained) => {
    chained.reached = 1;
    return chained;
  },
  flush: (chained) => new Step(new Origin(indexed, plansOf(chained)), reachingEach, undefined, chained),
  about: {
    size: (size, chained) => sizeWith(size, plansOf(chained)),
    outcome: (_, step) => (step.receiver as Host)[FORM].defer(step),
    reads: plansOf,
    rewinds: (chained) => {
      const reached = [chained.head, ...partsOf(chained)].slice(0, chained.reached);
      chained.reached = 0;
      return sourcesOf(reached).reverse();
    },
    args: ({ parts }) => sourcesOf(parts),
    inspect: ({ receiver, arg }) =>
      `#<Enumerator::Chain: ${inspect([receiver, ...sourcesOf((arg as Chained).parts)])}>`,
  },
});

function chain(this: Host, ...sources: unknown[]): unknown {
  const parts = sources.map((source) => ({ source, plan: requirePlan(this, "chain", source) }));
  const plan = this[PLAN]();
  const earlier = chainedIn(plan);
  const head = earlier?.head ?? { source: this, plan };
  return this[FORM].defer(new Step(head.plan, chaining, undefined, { head, parts, earlier, reached: 0 }, this));
}

export const ChainMethods = { chain };
