import { requireFunction } from "@blockwise/values/internal";

export type Step<In, Out> = (value: In) => Out;

/**
 * Passes a value through functions, left to right.
 * @ruby then
 * @example
 * pipe(" 42 ", (text) => text.trim(), Number, (n) => n + 1); // => 43
 */
export function pipe<A>(value: A): A;
export function pipe<A, B>(value: A, ...steps: [Step<A, B>]): B;
export function pipe<A, B, C>(value: A, ...steps: [Step<A, B>, Step<B, C>]): C;
export function pipe<A, B, C, D>(value: A, ...steps: [Step<A, B>, Step<B, C>, Step<C, D>]): D;
export function pipe<A, B, C, D, E>(value: A, ...steps: [Step<A, B>, Step<B, C>, Step<C, D>, Step<D, E>]): E;
export function pipe<A, B, C, D, E, F>(
  value: A,
  ...steps: [Step<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>]
): F;
export function pipe<A, B, C, D, E, F, G>(
  value: A,
  ...steps: [Step<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>, Step<F, G>]
): G;
export function pipe<A, B, C, D, E, F, G, H>(
  value: A,
  ...steps: [Step<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>, Step<F, G>, Step<G, H>]
): H;
export function pipe<A, B, C, D, E, F, G, H, I>(
  value: A,
  ...steps: [Step<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>, Step<F, G>, Step<G, H>, Step<H, I>]
): I;
export function pipe<A>(value: A, ...steps: Step<A, A>[]): A;
export function pipe(value: unknown, ...steps: Step<unknown, unknown>[]): unknown {
  for (const step of steps) requireFunction("pipe", step, "a function");
  return through(value, steps);
}

export function through(value: unknown, steps: readonly Step<unknown, unknown>[]): unknown {
  return steps.reduce((result, step) => step(result), value);
}
