import { badArgument, refuseAsync, requireFunction } from "@blockwise/values/internal";

/**
 * Removes, in place and in one pass, the elements that pass the test; after an error or a jump the untested ones remain.
 * @ruby delete_if
 * @example
 * deleteIf([1, 2, 3, 4], (n) => n % 2 === 0); // => [1, 3]
 */
export function deleteIf<T>(array: T[], predicate: (element: T) => unknown): T[] {
  // A sealed array would take the moves and then refuse to shrink.
  if (!Array.isArray(array) || !Object.isExtensible(array)) {
    throw badArgument("deleteIf", "an array that can be changed", array);
  }
  requireFunction("deleteIf", refuseAsync("deleteIf", predicate));
  let kept = 0;
  let tested = 0;
  try {
    for (; tested < array.length; tested++) {
      const element = array[tested] as T;
      if (!predicate(element)) array[kept++] = element;
    }
  } finally {
    array.splice(kept, tested - kept);
  }
  return array;
}
