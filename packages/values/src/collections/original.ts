import { brand } from "../brand.ts";

/**
 * To print a diff, Jest copies an object property by property, getters included, and the copy of a Map or a Set has
 * none of its entries. So our collections have this getter, whose function leads a copy back to its original.
 */
const ORIGINAL = /* @__PURE__ */ Symbol.for("blockwise.original");

/** Brands a collection's class, and adds the members with computed keys, which would keep the class in every bundle. */
export function keyedByValue<Class extends new () => object>(
  Class: Class,
  name: string,
  iterate: "entries" | "values",
): Class {
  Object.defineProperties(Class.prototype, {
    [Symbol.iterator]: { value: Class.prototype[iterate], configurable: true, writable: true },
    [ORIGINAL]: {
      get() {
        return () => this;
      },
    },
  });
  return brand(Class, name);
}

/** Whether a value is a ValueMap or a ValueSet, from any copy of this package. */
export function isKeyedByValue(value: object): boolean {
  return ORIGINAL in value;
}

export function originalOf<Collection extends object>(copy: Collection): Collection {
  const original = (copy as Record<symbol, () => Collection>)[ORIGINAL]?.();
  if (original && original !== copy) return original;
  // A reactive store's proxy has methods of its own, which reach the target.
  if ((copy as Set<unknown>).has !== Object.getPrototypeOf(copy).has) return copy;
  throw new TypeError("a Map or Set cannot be read through this Proxy; bind its methods to the target");
}
