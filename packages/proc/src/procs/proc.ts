import { type AnyFunction, requireFunction, requireOptions } from "@blockwise/values/internal";
import { enforce } from "../signatures/enforce.ts";
import { readSignature } from "../signatures/read.ts";
import type { Parameter } from "../signatures/signature.ts";
import { statedSignature } from "../signatures/stated.ts";
import { isProc, withMembers } from "./members.ts";
import type { StatedArguments } from "./stated-types.ts";
import type { ArgumentsOf, Lambda, Proc, ResultOf } from "./types.ts";

type Wrapped = AnyFunction & { readonly isLambda: boolean };
type Options<P = readonly Parameter[]> = { readonly parameters: P };

/**
 * Makes a function as forgiving as a block: missing arguments are `undefined`, extra ones are dropped, and a lone array is spread.
 * @ruby proc
 * @example
 * const area = proc((width: number, height: number) => width * height);
 * area([2, 3]); // => 6
 * area(2, 3, 4); // => 6
 */
export function proc<F extends Wrapped>(fn: F): F;
export function proc<F extends AnyFunction>(fn: F): Proc<ArgumentsOf<F>, ResultOf<F>>;
export function proc<F extends AnyFunction, const P extends readonly Parameter[]>(
  fn: F,
  options: Options<P>,
): Proc<StatedArguments<P, ArgumentsOf<F>>, ResultOf<F>>;
export function proc(fn: AnyFunction, options?: Options): AnyFunction {
  return wrap("proc", fn, options);
}

/**
 * Makes a function as strict as a Ruby method: the wrong number of arguments raises `ArgumentError`.
 * @ruby lambda
 * @example
 * const greet = lambda((name: string, greeting = "Hello") => `${greeting}, ${name}`);
 * greet.arity; // => -2
 * greet.parameters; // => [["req", "name"], ["opt", "greeting"]]
 * Reflect.apply(greet, undefined, []); // throws ArgumentError
 */
export function lambda<F extends Wrapped>(fn: F): F;
export function lambda<F extends AnyFunction>(fn: F): Lambda<F>;
export function lambda<F extends AnyFunction, const P extends readonly Parameter[]>(
  fn: F,
  options: Options<P>,
): Lambda<(...args: StatedArguments<P, ArgumentsOf<F>>) => ResultOf<F>>;
export function lambda(fn: AnyFunction, options?: Options): AnyFunction {
  return wrap("lambda", fn, options);
}

function wrap(kind: "proc" | "lambda", fn: AnyFunction, options: Options | undefined): AnyFunction {
  requireFunction(kind, fn, "a function");
  const stated = requireOptions(kind, options, "parameters").parameters;
  if (isProc(fn) && stated === undefined) return fn;
  const signature = stated === undefined ? readSignature(fn) : statedSignature(kind, stated);
  const isLambda = isProc(fn) ? fn.isLambda : kind === "lambda";
  return withMembers(enforce(fn, signature, isLambda), signature, isLambda);
}
