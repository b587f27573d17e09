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
export function flow<A extends unknown[], B>(...steps: [First<A, B>]): (...args: A) => B;
export function flow<A extends unknown[], B, C>(...steps: [First<A, B>, Step<B, C>]): (...args: A) => C;
export function flow<A extends unknown[], B, C, D>(...steps: [First<A, B>, Step<B, C>, Step<C, D>]): (...args: A) => D;
export function flow<A extends unknown[], B, C, D, E>(
  ...steps: [First<A, B>, Step<B, C>, Step<C, D>, Step<D, E>]
): (...args: A) => E;
export function flow<A extends unknown[], B, C, D, E, F>(
  ...steps: [First<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>]
): (...args: A) => F;
export function flow<A extends unknown[], B, C, D, E, F, G>(
  ...steps: [First<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>, Step<F, G>]
): (...args: A) => G;
export function flow<A extends unknown[], B, C, D, E, F, G, H>(
  ...steps: [First<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>, Step<F, G>, Step<G, H>]
): (...args: A) => H;
export function flow<A extends unknown[], B, C, D, E, F, G, H, I>(
  ...steps: [First<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>, Step<F, G>, Step<G, H>, Step<H, I>]
): (...args: A) => I;
export function flow<T>(...steps: Step<T, T>[]): Step<T, T>;
export function flow(...steps: First<unknown[], unknown>[]): unknown {
  for (const step of steps) requireFunction("flow", step, "a function");
  const [first = (value: unknown): unknown => value, ...others] = steps;
  return function (this: unknown, ...args: unknown[]): unknown {
    return through(first.apply(this, args), others);
  };
}
