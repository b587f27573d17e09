import { type AnyFunction, requireFunction } from "@blockwise/values/internal";

/** A result, or a function of no arguments that takes the next step towards it. */
export type Bounce<R> = R | (() => Bounce<R>);

/**
 * Runs tail calls without growing the stack: while the result is a function, it is called.
 * @example
 * const sum = (n: number, total = 0): Bounce<number> => (n === 0 ? total : () => sum(n - 1, total + n));
 * trampoline(sum)(1_000_000); // => 500000500000
 */
export function trampoline<A extends unknown[], R>(step: (...args: A) => R): (...args: A) => Exclude<R, AnyFunction> {
  requireFunction("trampoline", step, "a function");
  return function (this: unknown, ...args) {
    let result: unknown = step.apply(this, args);
    while (typeof result === "function") result = result();
    return result as Exclude<R, AnyFunction>;
  };
}
