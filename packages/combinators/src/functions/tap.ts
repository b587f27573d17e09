import { requireFunction } from "@blockwise/values/internal";

/**
 * Shows a value to a block, and returns the value.
 * @ruby tap
 * @example
 * tap([3, 1, 2], (numbers) => numbers.sort()); // => [1, 2, 3]
 */
export function tap<T>(value: T, block: (value: T) => unknown): T {
  requireFunction("tap", block)(value);
  return value;
}
