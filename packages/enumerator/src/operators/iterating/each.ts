import { isNil, requireFunction } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { type Plan, Step } from "../../engine/plan.ts";
import { PLAN } from "../../sources/protocol.ts";
import { answer, questionOf } from "../blockless.ts";
import { folder, optionalBlock } from "../host.ts";
import type { Answered, Deferred, Kind } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import { FORM, type Host } from "../protocol.ts";

/** The `each` of the built-in collections. A user's Enumerable brings its own. */
export interface EachMethods<T, K extends Kind> {
  /** An enumerator of the elements. */
  each(): Deferred<K, T>;
  /**
   * Calls the block with each element, and returns what the underlying method does.
   * @alias forEach
   * @ruby each
   * @example
   * let total = 0;
   * range(1, 3).each((n) => { total += n; });
   * total; // => 6
   */
  each<U>(block: OneArgument<(value: T) => U, UseEachWithIndex>): Answered<K, U>;
}

export const visiting = operator({
  name: "each",
  echoes: true,
  finish: (_state, _arg, outcome) => outcome,
  about: { outcome: (upstream) => upstream },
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

const runEach = folder(visiting);

function each(this: Host, block?: Block): unknown {
  if (typeof block !== "function") return withoutBlock(this, block);
  const question = questionOf(this);
  return question ? answer(question, block) : runEach(this, block);
}

function withoutBlock(host: Host, given: unknown): unknown {
  if (!isNil(given)) requireFunction("each", given);
  const plan = host[PLAN]();
  // An enumerator is its own; a List, a Hash or a range makes a new one.
  return !plan.prev && plan.receiver === host ? host[FORM].defer(plan) : host;
}

export const EachMethods = { each };
