import { addMembers } from "./members.ts";

/**
 * Makes `instance[0]` read from an array, for array-like code, at no cost to anything else. A proxy that answers for
 * indexes goes behind the class's prototype, and all that the class inherits is copied in front of it, so that no
 * method call, and no store of `field`, ever gets as far as the proxy.
 */
export function forwardIndexes(Class: { readonly prototype: object }, field: string): void {
  const { prototype } = Class;
  const inherited = Object.getPrototypeOf(prototype);
  const isIndex = (key: string | symbol): key is string => typeof key === "string" && /^(0|[1-9]\d*)$/.test(key);
  // Each new link names the parent class, so that `ancestors` takes them for it.
  const link = { __proto__: inherited, constructor: inherited.constructor };
  const indexes = new Proxy(link, {
    get: (target, key, instance) => (isIndex(key) ? instance[field]?.[key] : Reflect.get(target, key, instance)),
    // This trap is not told which instance is asked. Array-like code asks only about indexes below the length.
    has: (target, key) => isIndex(key) || key in target,
    set: (target, key, value, instance) => !isIndex(key) && Reflect.set(target, key, value, instance),
  });
  const copies = { prototype: Object.create(indexes) };
  addMembers(copies, inherited, { [field]: undefined });
  Object.setPrototypeOf(prototype, copies.prototype);
}
