import { inspect } from "@blockwise/values";
import { badArgument, brief } from "@blockwise/values/internal";
import { Origin } from "../../engine/plan.ts";
import { showCall } from "../../engine/shown.ts";
import { pushed } from "../../sources/pushed.ts";
import { type Enumerator, enumeratorOver } from "../enumerator.ts";

type ParametersOf<Method> = Method extends (...args: infer Args) => unknown ? Required<Args> : never;

type Leading<Method> = Method extends (...args: never[]) => unknown
  ? ParametersOf<Method> extends [...infer Args, unknown]
    ? Args
    : never
  : never;

/** The mapped type resolves `this` to its members, and `object` admits a class that has private ones. */
type Receiver<Members> = { readonly [Key in keyof Members]: Members[Key] } | object;

type Yielded<Method> =
  ParametersOf<Method> extends [...unknown[], infer Block]
    ? NonNullable<Block> extends (value: infer T, ...rest: never[]) => unknown
      ? T
      : never
    : never;

/**
 * An Enumerator over what a method yields to its last argument.
 * @ruby enum_for
 * @example
 * const stairs = { climb(top: number, block: (step: number) => void) { for (let n = 1; n <= top; n++) block(n); } };
 * enumFor(stairs, "climb", 3).toArray(); // => [1, 2, 3]
 */
export function enumFor<T>(object: { each(block: (value: T) => unknown): unknown }, name?: "each"): Enumerator<T>;
export function enumFor<Members, Name extends keyof Members>(
  object: Receiver<Members>,
  name: Name,
  ...args: Leading<Members[Name]>
): Enumerator<Yielded<Members[Name]>>;
export function enumFor(object: unknown, name: PropertyKey = "each", ...args: unknown[]): Enumerator<unknown> {
  const receiver = object as Record<PropertyKey, (...args: unknown[]) => unknown>;
  if (typeof receiver?.[name] !== "function") {
    throw badArgument("enumFor", `the name of a method of ${brief(object)}`, name);
  }
  const producer = {
    each: (block: unknown) => receiver[name]?.(...args, block),
    describe: () => `${inspect(object)}:${showCall(String(name), args)}`,
  };
  return enumeratorOver(new Origin(pushed, producer, object));
}
