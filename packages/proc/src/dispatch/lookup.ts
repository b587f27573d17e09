import { badArgument, isNil, prototypeChain } from "@blockwise/values/internal";
import type { Callable } from "../procs/types.ts";
import { checkCount } from "../signatures/bind.ts";
import { noMethod } from "./no-method-error.ts";
import { operatorOf } from "./operators.ts";

export type Members = Record<PropertyKey, unknown>;

export function requireName(caller: string, name: unknown): void {
  if (!["string", "symbol", "number"].includes(typeof name)) throw badArgument(caller, "a method name", name);
}

/** Whether the receiver has a method or property called `name`, its own or inherited. */
export function hasMember(receiver: unknown, name: PropertyKey): boolean {
  return !isNil(receiver) && name in Object(receiver);
}

/** The operator that answers a name which is no member, or else `NoMethodError`. */
export function requireOperator(receiver: unknown, name: PropertyKey): Callable {
  const operator = operatorOf(receiver, name);
  if (operator) return operator;
  // The own keys of a string or an array are its indexes: no help, and there may be millions.
  const skipped = typeof receiver === "string" || Array.isArray(receiver) || ArrayBuffer.isView(receiver) ? 1 : 0;
  throw noMethod(receiver, name, prototypeChain(receiver).slice(skipped).flatMap(Object.getOwnPropertyNames));
}

/** Calls a method, reads a property or applies an operator. A property takes no arguments, unless `isLenient`. */
export function invoke(receiver: unknown, name: PropertyKey, args: readonly unknown[], isLenient = false): unknown {
  const member = (receiver as Members | undefined)?.[name];
  if (typeof member === "function") return Reflect.apply(member, receiver, args);
  if (member !== undefined || hasMember(receiver, name)) {
    if (!isLenient) checkCount(args.length, 0, 0);
    return member;
  }
  const operator = requireOperator(receiver, name);
  checkCount(args.length, 1, 1);
  return operator.call(receiver, args[0]);
}
