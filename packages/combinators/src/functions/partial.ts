import { requireFunction } from "@blockwise/values/internal";

/** `A` without as many leading parameters as `Given` has. */
type After<A extends unknown[], Given extends unknown[]> = Given extends [unknown, ...infer More]
  ? A extends [unknown?, ...infer Rest]
    ? After<Rest, More>
    : A
  : A;

/** Every leading part of `A`. */
type Prefix<A extends unknown[]> = A extends [infer First, ...infer Rest] ? [] | [First, ...Prefix<Rest>] : A;

/** `A` without as many trailing parameters as `Given` has. */
type Before<A extends unknown[], Given extends unknown[]> = Given extends [unknown, ...infer More]
  ? A extends [...infer Rest, unknown]
    ? Before<Rest, More>
    : A
  : A;

/** Every trailing part of `A`. */
type Suffix<A extends unknown[]> = A extends [unknown, ...infer Rest] ? A | Suffix<Rest> : A;

/** `A` with a place for every optional parameter, since the last arguments must land on the last parameters. */
type Filled<A extends unknown[]> =
  Required<A> extends infer All extends unknown[] ? { [I in keyof All]: I extends keyof A ? A[I] : All[I] } : never;

/**
 * Fixes a function's first arguments.
 * @example
 * const greet = (greeting: string, name: string) => `${greeting}, ${name}`;
 * partial(greet, "Hello")("Ada"); // => "Hello, Ada"
 */
export function partial<A extends unknown[], R, Given extends Prefix<A>>(
  fn: (...args: A) => R,
  ...given: Given
): (...args: After<A, Given>) => R;
export function partial(fn: (...args: unknown[]) => unknown, ...given: unknown[]): unknown {
  requireFunction("partial", fn, "a function");
  return function (this: unknown, ...args: unknown[]): unknown {
    return fn.call(this, ...given, ...args);
  };
}

/**
 * Fixes a function's last arguments.
 * @example
 * const divide = (a: number, b: number) => a / b;
 * partialRight(divide, 2)(10); // => 5
 */
export function partialRight<A extends unknown[], R, Given extends Suffix<Filled<A>>>(
  fn: (...args: A) => R,
  ...given: Given
): (...args: Before<Filled<A>, Given>) => R;
export function partialRight(fn: (...args: unknown[]) => unknown, ...given: unknown[]): unknown {
  requireFunction("partialRight", fn, "a function");
  return function (this: unknown, ...args: unknown[]): unknown {
    return fn.call(this, ...args, ...given);
  };
}
