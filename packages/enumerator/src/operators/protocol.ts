import type { Plan, Step } from "../engine/plan.ts";

/** The key of the method that gives a collection's chain so far. */
export const PLAN: unique symbol = Symbol("plan");

/** The key of a collection's {@link Form}. */
export const FORM: unique symbol = Symbol("form");

/** The three things a method can do with its step. */
export type Use = "transform" | "defer" | "fold";

/** Reads a plan one value at a time, giving `undefined` past its end; in the async form, by promises. */
export interface Reader {
  read(): unknown;
  close(): unknown;
}

/** All that differs between eager, lazy and async collections. Their methods are the same functions. */
export interface Form {
  readonly isEager: boolean;
  /** Runs now into a List if eager, and otherwise defers. */
  transform(step: Step): unknown;
  /** An enumerator that will run the plan when asked. */
  defer(plan: Plan): unknown;
  /** Runs now, for the result of the step. */
  fold(step: Step): unknown;
  /** What a method returns without its block, which `step` lacks. */
  ask(step: Step, use: Use): unknown;
  /** The plan of anything that this form can read, if `value` is that. */
  planOf(value: unknown): Plan | undefined;
  /** The plan of `value` if `flatMap` is to flatten it, arrays aside. */
  nestedPlanOf(value: unknown): Plan | undefined;
  reader(plan: Plan): Reader;
  /** Follows a step that emits arrays of what readers gave with whatever turns those into values. */
  afterReading(step: Step): Step;
}

/** What methods are called on. */
export interface Host {
  [PLAN](): Plan;
  readonly [FORM]: Form;
}

export function planOfHost(host: object): Plan {
  return (host as Host)[PLAN]();
}
