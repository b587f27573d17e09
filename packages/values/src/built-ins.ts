import { type AnyFunction, isObject } from "./guards.ts";
import { prototypeChain } from "./prototype-chain.ts";

type AnyClass = AnyFunction | (abstract new (...args: never[]) => unknown);

/** `instanceof`, but a built-in class also has the instances of its twins in other realms. */
export function isInstance<T>(value: unknown, Class: abstract new (...args: never[]) => T): value is T;
export function isInstance(value: unknown, Class: AnyClass): boolean;
export function isInstance(value: unknown, Class: AnyClass): boolean {
  if (value instanceof Class) return true;
  if (!isObject(value) || (value instanceof Object && (Class as unknown) instanceof Object)) return false;
  return prototypeChain(value).some((link) => areTwins(link.constructor, Class));
}

/** Whether two values are the same built-in class, of one realm or two. */
export function areTwins(a: { readonly name: string } | undefined, b: AnyClass): boolean {
  return a?.name === b.name && isNative(a) && isNative(b);
}

function isNative(Class: unknown): boolean {
  return typeof Class === "function" && /^[^{]*\{\s*\[native code\]/.test(Function.prototype.toString.call(Class));
}
