import { isNil, requireFunction } from "@blockwise/values/internal";
import { Enumerator } from "../../collections/enumerator.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { outcomeOf, type Plan, Step } from "../../engine/plan.ts";
import { answer, questionOf } from "../blockless.ts";
import { optionalBlock } from "../host.ts";
import type { Answered, Deferred, Kind } from "../kinds.ts";
import { FORM, type Host, PLAN } from "../protocol.ts";

/** The `each` of the built-in collections. A user's Enumerable brings its own. */
export interface EachMethods<T, K extends Kind> {
  each(): Deferred<K, T>;
  /**
   * Calls the block with each element, and returns what the underlying method does.
   * @ruby each
   * @example
   * let total = 0;
   * range(1, 3).each((n) => { total += n; });
   * total; // => 6
   */
  each<U>(block: (value: T) => U): Answered<K, U>;
}

export const visiting = operator({
  name: "each",
  echoes: true,
  finish: (_, returned, step) => outcomeOf(step.prev, returned),
});

/** Runs `plan` for its block's sake. */
export function eachOf(host: Host, plan: Plan, block: Block): unknown {
  return host[FORM].fold(new Step(plan, visiting, block));
}

/** A method that calls its block with each of the step's values, and without one returns an enumerator of them. */
export function deferOrEach(host: Host, step: Step, block: unknown): unknown {
  const visit = optionalBlock(step.op.name, block);
  return visit ? eachOf(host, step, visit) : host[FORM].defer(step);
}

function each(this: Host, block?: Block): unknown {
  const plan = this[PLAN]();
  // An enumerator is its own; a List, a Hash or a range makes a new one.
  if (isNil(block)) return (this as { _plan?: Plan })._plan ? this : new Enumerator(plan);
  requireFunction("each", block);
  const question = questionOf(plan);
  return question ? answer(question, block) : eachOf(this, plan, block);
}

export const EachMethods = { each };
