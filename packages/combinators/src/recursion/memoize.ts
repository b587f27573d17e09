import { isInstance, isObject, requireFunction, requireLimit, requireOptions } from "@blockwise/values/internal";
import { RecentResults } from "./recent-results.ts";

/**
 * Remembers a function's results by its arguments, compared with `eql`; with `max`, only the most recently used ones.
 * @example
 * const fib: (n: number) => number = memoize((n) => (n < 2 ? n : fib(n - 1) + fib(n - 2)));
 * fib(70); // => 190392490709135
 */
export function memoize<A extends unknown[], R>(
  fn: (...args: A) => R,
  options: { max?: number } = {},
): (...args: A) => R {
  requireFunction("memoize", fn, "a function");
  const { max = Infinity } = requireOptions("memoize", options, "max");
  const results = new RecentResults<R>(requireLimit("memoize's max", max));

  return function (this: unknown, ...args) {
    // A lone primitive is its own key, which needs no hashing of ours and cannot equal a list of arguments.
    const key = args.length === 1 && !isObject(args[0]) ? args[0] : args;
    const known = results.find(key);
    if (known) return known.value;
    let result = fn.apply(this, args);
    if (isInstance(result, Promise)) {
      // A rejection is forgotten as a thrown error is, and passed on so that it still counts as unhandled.
      result = result.catch((error: unknown) => {
        results.forget(key, result);
        throw error;
      }) as R;
    }
    results.store(key, result);
    return result;
  };
}
