import { requireFunction } from "@blockwise/values/internal";
import { type Step, through } from "./pipe.ts";

type First<A extends unknown[], Out> = (...args: A) => Out;

/**
 * Joins functions into one, left to right; the first may take several arguments.
 * @ruby >>
 * @example
 * flow((a: number, b: number) => a + b, (sum) => sum * sum)(1, 2); // => 9
 */
export function flow(): <T>(value: T) => T;
export function flow<A extends unknown[], B>(b: First<A, B>): (...args: A) => B;
export function flow<A extends unknown[], B, C>(b: First<A, B>, c: Step<B, C>): (...args: A) => C;
export function flow<A extends unknown[], B, C, D>(b: First<A, B>, c: Step<B, C>, d: Step<C, D>): (...args: A) => D;
export function flow<A extends unknown[], B, C, D, E>(
  b: First<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
): (...args: A) => E;
export function flow<A extends unknown[], B, C, D, E, F>(
  b: First<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
): (...args: A) => F;
export function flow<A extends unknown[], B, C, D, E, F, G>(
  b: First<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
): (...args: A) => G;
export function flow<A extends unknown[], B, C, D, E, F, G, H>(
  b: First<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
  h: Step<G, H>,
): (...args: A) => H;
export function flow<A extends unknown[], B, C, D, E, F, G, H, I>(
  b: First<A, B>,
  c: Step<B, C>,
  d: Step<C, D>,
  e: Step<D, E>,
  f: Step<E, F>,
  g: Step<F, G>,
  h: Step<G, H>,
  i: Step<H, I>,
): (...args: A) => I;
export function flow<T>(...steps: Step<T, T>[]): Step<T, T>;
export function flow(...steps: First<unknown[], unknown>[]): unknown {
  for (const step of steps) requireFunction("flow", step, "a function");
  const [first = (value: unknown): unknown => value, ...others] = steps;
  return function (this: unknown, ...args: unknown[]): unknown {
    return through(first.apply(this, args), others);
  };
}
