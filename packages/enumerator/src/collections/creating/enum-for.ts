import { planOfCall } from "../../operators/iterating/to-enum.ts";
import { type Enumerator, enumeratorOver } from "../enumerator.ts";

/** With `void`, an `each` that returns `enumFor(this)` is not asked for its own return type. */
type HasEach<T> = { each(block: (value: T) => unknown): void };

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
export function enumFor<T>(object: HasEach<T>, name?: "each"): Enumerator<T>;
export function enumFor<T>(object: Iterable<T> & { eachEntry: unknown }, name: "cycle", times?: number): Enumerator<T>;
export function enumFor<Members, Name extends keyof Members>(
  object: Receiver<Members>,
  name: Name,
  ...args: Leading<Members[Name]>
): Enumerator<Yielded<Members[Name]>>;
export function enumFor(object: unknown, name: PropertyKey = "each", ...args: unknown[]): Enumerator<unknown> {
  return enumeratorOver(planOfCall(object, name, args));
}
