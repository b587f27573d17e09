type AnyClass = abstract new (...args: never[]) => object;

/**
 * Makes `instanceof Class` true also for instances of the same class from another copy of its package, as when a
 * program loads both the ESM and the CJS build. It also names the class, and an error class's instances, in a way
 * that survives minifying. Subclasses, branded or not, match only their own instances. `name` is unique in the project.
 *
 * A bare call or a static block would keep the class in every bundle. Export the result of a pure call instead:
 *
 *     export const KeyError = /* @__PURE__ *\/ brand(class extends Error {}, "KeyError");
 *     export type KeyError = InstanceType<typeof KeyError>;
 */
export function brand<Class extends AnyClass>(Class: Class, name: string): Class {
  const { prototype } = Class;
  const mark = markOf(name);
  const define = (target: object, key: PropertyKey, value: unknown): object =>
    Object.defineProperty(target, key, { value, configurable: true, writable: true });

  define(Class, "name", name);
  if (prototype instanceof Error) define(prototype, "name", name);
  define(prototype, mark, true);
  define(Class, Symbol.hasInstance, function (this: AnyClass, value?: Record<symbol, unknown>): boolean {
    // A subclass inherits this method, and must not accept every instance of its parent.
    if (this !== Class) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value !== prototype && value?.[mark] === true;
  });
  // Renaming makes V8 give up, for good, on optimising the constructor. Using the class as a prototype undoes
  // that, and an assignment is a use that no bundler removes.
  Object.create(Class)[mark] = true;
  return Class;
}

/** Does what `instanceof` does for the class of that name, where the class cannot be imported. */
export function brandTest<Instance>(name: string): (value: unknown) => value is Instance {
  const mark = markOf(name);
  return (value): value is Instance => typeof value === "object" && value !== null && mark in value;
}

function markOf(name: string): symbol {
  return Symbol.for(`blockwise.class.${name}`);
}
