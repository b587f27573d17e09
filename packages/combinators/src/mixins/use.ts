import { badArgument, isClass, isObject } from "@blockwise/values/internal";
import { type Ancestor, ancestryOf, PREPENDED, type Use } from "./ancestry.ts";
import { isRelay, withSuper } from "./super.ts";

export type AnyClass = abstract new (...args: never[]) => object;

export function prototypeOfClass(caller: string, Class: unknown): object {
  if (typeof Class === "function" && isObject(Class.prototype)) return Class.prototype;
  throw badArgument(caller, "a class", Class);
}

/** The uses by which a class gets `mixin` and whatever that inherits or mixes in itself, farthest first. */
export function usesOf(caller: string, Class: AnyClass, mixin: object): Use[] {
  const prototype = prototypeOfClass(caller, Class);
  if (!Object.isExtensible(prototype)) throw badArgument(caller, "a class that is not frozen", Class);
  const isUsable =
    typeof mixin === "function" ? isClass(mixin as () => unknown) : isObject(mixin) && !Array.isArray(mixin);
  if (!isUsable) throw badArgument(caller, "a mixin: an object or a class with methods", mixin);

  const parts = ancestryOf(homeOf(mixin)).filter(({ owner }) => owner !== Object && !isRelay(owner));
  if (parts.some(({ owner }) => owner === Class)) {
    throw badArgument(caller, "a mixin that does not descend from the class", mixin);
  }
  return parts.map((part) => useOf(caller, part)).reverse();
}

/** The object that holds a mixin's methods. */
function homeOf(mixin: object): object {
  return typeof mixin === "function" ? mixin.prototype : mixin;
}

function useOf(caller: string, { owner, member }: Ancestor): Use {
  const use: Use = { mixin: owner, members: new Map(), displaced: new Map() };
  const home = homeOf(owner);
  for (const name of Reflect.ownKeys(home)) {
    const found = name === "constructor" || name === PREPENDED ? undefined : member(name);
    if (!found) continue;
    // As a class's own methods are: hidden from for…in, and replaceable.
    const copy = { ...found, enumerable: false, configurable: true };
    for (const part of ["value", "get", "set"] as const) {
      if (typeof copy[part] === "function") copy[part] = withSuper(caller, copy[part], home, use);
    }
    use.members.set(name, "value" in copy ? { ...copy, writable: true } : copy);
  }
  return use;
}
