import type { ValueMap } from "@blockwise/values";
import type { Count, Plan, Step } from "../engine/plan.ts";
import type { Planned } from "../sources/protocol.ts";

/** The key of a collection's {@link Form}. */
export const FORM: unique symbol = Symbol("form");

/** Every method that this package has put on its classes. */
export const ourMethods: Set<unknown> = new Set();

/** The three things a method can do with its step. */
export type Use = "transform" | "defer" | "fold";

/** Reads a plan one value at a time, giving `undefined` past its end; in the async form, by promises. */
export interface Reader {
  read(): unknown;
  close(): unknown;
}

/** How operators make the collections of a later layer. */
export interface Makers {
  readonly newList: (elements: unknown[]) => unknown;
  readonly newHash: <Key, Value>() => ValueMap<Key, Value>;
}

/** All that differs between eager, lazy and async collections. Their methods are the same functions. */
export interface Form extends Makers {
  readonly isEager: boolean;
  readonly isAsync: boolean;
  /** Runs now into a List if eager, and otherwise defers. */
  transform(step: Step): unknown;
  /** An enumerator that will run the plan when asked. */
  defer(plan: Plan): unknown;
  /** Runs now, for the result of the step. */
  fold(step: Step): unknown;
  /** What a method returns without its block, which `step` lacks. */
  ask(step: Step, use: Use): unknown;
  lazy(host: Host): unknown;
  /** The plan of anything that this form can read, if `value` is that. */
  planOf(value: unknown): Plan | undefined;
  /** The plan of `value` if `flatMap` is to flatten it, arrays aside. */
  readonly nestedPlanOf: (value: unknown) => Plan | undefined;
  reader(plan: Plan): Reader;
  /** Follows a step that emits arrays of what readers gave with whatever turns those into values. */
  afterReading(step: Step): Step;
}

/** What methods are called on. */
export interface Host extends Planned {
  readonly [FORM]: Form;
  /**
   * Set if the host is eager and yields just these values. The key is a name that no subclass will have, and not a
   * symbol: V8 reads a name faster where many classes pass, and a deep comparison that skips symbols would find any
   * two Lists equal.
   */
  readonly blockwiseValues?: readonly unknown[] | Count | undefined;
}

/** Runs one operator. Make it once, beside the operator, so that V8 can treat the operator as a constant. */
export type Runner = (host: Host, block?: unknown, arg?: unknown) => unknown;
