import { method } from "@blockwise/proc";
import { type AnyFunction, badArgument, isObject, requireFunction } from "@blockwise/values/internal";
import { advise } from "./layers.ts";

/** TypeScript first tries an object literal with methods as `object`, which must not rule the name out. */
type MethodName<T> = [keyof T] extends [never]
  ? PropertyKey
  : { [K in keyof T]-?: NonNullable<T[K]> extends AnyFunction ? K : never }[keyof T];

type Around<T, F> = [F] extends [(...args: infer A) => infer R]
  ? (this: T, proceed: (...args: A) => R, ...args: A) => R
  : never;

/**
 * Wraps a method in advice, which decides whether and how to `proceed`, and returns the function that undoes this.
 * @example
 * const shop = { price: (cents: number) => cents };
 * const undo = around(shop, "price", (proceed, cents) => proceed(cents) * 2);
 * shop.price(50); // => 100
 * undo();
 * shop.price(50); // => 50
 */
export function around<T extends object, K extends MethodName<T>>(
  object: T,
  name: K,
  advice: Around<T, NonNullable<T[K & keyof T]>>,
): () => void;
export function around(object: Record<PropertyKey, unknown>, name: PropertyKey, advice: AnyFunction): () => void {
  if (!isObject(object)) throw badArgument("around", "an object", object);
  // For a name that it lacks, this raises NoMethodError with a hint.
  method(object, name);
  requireFunction("around", object[name], `${String(name)} to be a method`);
  requireFunction("around", advice, "advice as a function");
  return advise("around", object, name, (receiver, proceed, args) =>
    Reflect.apply(advice, receiver, [proceed, ...args]),
  );
}
