import { LocalJumpError } from "@blockwise/control";
import { isNil, requireFunction } from "@blockwise/values/internal";

/**
 * Calls an optional block, and raises `LocalJumpError` if none was given.
 * @ruby yield
 * @example
 * const withOne = (block?: (n: number) => number) => yieldTo(block, 1);
 * withOne((n) => n + 1); // => 2
 * withOne(); // throws LocalJumpError
 */
export function yieldTo<A extends unknown[], R>(block: ((...args: A) => R) | null | undefined, ...args: NoInfer<A>): R {
  if (isNil(block)) throw new LocalJumpError("no block given (yield)", "noreason");
  requireFunction("yieldTo", block);
  return block(...args);
}
