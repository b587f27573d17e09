import { hasMember, invoke, requireName } from "./lookup.ts";
import { operatorOf } from "./operators.ts";
import type { Accepted, MemberOf, NameOf, ReplyTo } from "./types.ts";

/**
 * Calls a method, reads a property or applies an operator, by name.
 * @ruby send
 * @example
 * send("a-b", "split", "-"); // => ["a", "b"]
 * send(6, "*", 7); // => 42
 */
export function send<T, K extends NameOf<T>, A extends Accepted<MemberOf<T, K>>>(
  object: T,
  name: K,
  ...args: A
): ReplyTo<MemberOf<T, K>, A>;
/** A name that is known only at run time cannot be checked. */
export function send<Name extends string>(
  object: unknown,
  name: Name & (string extends Name ? unknown : never),
  ...args: unknown[]
): unknown;
export function send(object: unknown, name: PropertyKey, ...args: unknown[]): unknown {
  requireName("send", name);
  return invoke(object, name, args);
}

/**
 * Whether the object has a method, property or operator of that name.
 * @ruby respond_to?
 * @example
 * respondTo("text", "toUpperCase"); // => true
 * respondTo("text", "upcase"); // => false
 */
export function respondTo(object: unknown, name: PropertyKey): boolean {
  requireName("respondTo", name);
  return hasMember(object, name) || operatorOf(object, name) !== undefined;
}
