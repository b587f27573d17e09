import { inspect } from "@blockwise/values";
import { badArgument, brief } from "@blockwise/values/internal";
import { intercept } from "../../engine/observing/intercept.ts";
import type { Block } from "../../engine/operator.ts";
import { Origin, type Plan, type Step } from "../../engine/plan.ts";
import { Cursor } from "../../engine/running/cursor.ts";
import { showCall } from "../../engine/shown.ts";
import { planOfEnumerable } from "../../sources/plan-of.ts";
import { isEnumerable } from "../../sources/protocol.ts";
import { pushed } from "../../sources/pushed.ts";
import { converse } from "../blockless.ts";
import type { Methods } from "../index.ts";
import type { Deferred, Kind } from "../kinds.ts";
import { FORM, type Host, ourMethods } from "../protocol.ts";
import { visiting } from "./each.ts";

export interface ToEnumMethods<T, K extends Kind> {
  /**
   * An enumerator over what one of these methods gives its block as the first argument.
   * @ruby to_enum
   * @example
   * range(1).lazy().toEnum("eachCons", 2).map(([a, b]) => a * b).first(3); // => [2, 6, 12]
   */
  toEnum(name: "eachSlice" | "eachCons", length: 2): Deferred<K, [T, T]>;
  toEnum(name: "eachSlice" | "eachCons", length: number): Deferred<K, T[]>;
  toEnum(name: "zip" | "inject" | "reduce" | "scan", ...args: unknown[]): Deferred<K, unknown>;
  toEnum(name?: "each" | "withIndex" | "withObject" | keyof Methods<never, Kind>, ...args: unknown[]): Deferred<K, T>;
}

type Method = (...args: unknown[]) => unknown;

export function requireMethod(caller: string, object: unknown, name: PropertyKey): Method {
  const method = (object as Record<PropertyKey, unknown> | undefined)?.[name];
  if (typeof method === "function") return method as Method;
  throw badArgument(caller, `the name of a method of ${brief(object)}`, name);
}

/** The values that a method gives its block, which goes last. */
export function planOfCall(object: unknown, name: PropertyKey, args: readonly unknown[]): Plan {
  const method = requireMethod("enumFor", object, name);
  const form = ourMethods.has(method) ? (object as Partial<Host>)[FORM] : undefined;
  // A lazy method would only put its block off.
  const receiver = form?.isEager === false ? (object as { eager?(): unknown }).eager?.() : undefined;
  const each = (block: Block): unknown =>
    requireMethod("enumFor", object, name).call(receiver ?? object, ...args, block);
  const tryOpen = (): Iterator<unknown> | undefined => {
    if (name === "each" && args.length === 0 && isEnumerable(object))
      return new Cursor(planOfEnumerable(object) as Plan);
    // Our own method can be paused at the step that it would give its block to.
    const block: Block = () => {};
    const last = form && (intercept(() => each(block)) as Step | undefined);
    const step = last?.block ? last : (last?.prev as Step | undefined);
    if (!form || step?.block !== block) return undefined;
    return step.op === visiting
      ? new Cursor(step.prev)
      : converse({ step, use: step === last ? "fold" : "transform", form });
  };
  const describe = (): string => `${inspect(object)}:${showCall(String(name), args)}`;
  return new Origin(pushed, { each, tryOpen, describe }, object);
}

function toEnum(this: Host, name = "each", ...args: unknown[]): unknown {
  requireMethod("toEnum", this, name);
  return this[FORM].defer(planOfCall(this, name, args));
}

export const ToEnumMethods = { toEnum };
