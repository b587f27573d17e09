// The promises in a collection are all running, and may reject before their turn or never get one. Marking them as
// handled keeps that from ending the process; one whose turn comes still fails the run.
import { tagOf } from "@blockwise/values/internal";
import { ignore } from "./promised.ts";
import { Queue } from "./queue.ts";

/** How far each array that holds promises has been marked. */
const markedUpTo = new WeakMap<object, number>();

/** Marks `value` if it is a promise, of any realm, and says whether it is. */
export function markPromise(value: unknown): boolean {
  if (typeof value !== "object" || (value as Promise<unknown> | null)?.[Symbol.toStringTag] !== "Promise") return false;
  try {
    // Never its own `then`, which for a lazy query would start the work.
    Promise.prototype.then.call(value, undefined, ignore);
    return true;
  } catch {
    return false;
  }
}

export function markArray(items: readonly unknown[], start = 0): void {
  let hasPromise = false;
  for (let at = start; at < items.length; at++) if (markPromise(items[at])) hasPromise = true;
  if (hasPromise) markedUpTo.set(items, items.length);
}

/** Marks what an array has gained since it was last marked. */
export function markAdded(items: readonly unknown[]): void {
  markArray(items, markedUpTo.get(items));
  markedUpTo.set(items, items.length);
}

/** Marks the promises in an array or a Set, or among a Map's values. Anything else cannot be looked into unread. */
export function markCollection(items: unknown): void {
  if (Array.isArray(items)) markArray(items);
  else if (items instanceof Set || items instanceof Map || /^(Set|Map|Hash)$/.test(tagOf(items))) {
    for (const item of (items as Set<unknown>).values()) markPromise(item);
  }
}

/** Whether `value` is the like of `map.values()`, which runs none of the user's code when it is read. */
export function isCollectionIterator(value: unknown): value is IterableIterator<unknown> {
  return /^(Array|Set|Map|Collection) Iterator$/.test(tagOf(value));
}

/** Reads a collection's iterator as asked until it gives a promise, and then to its end, to mark the others. */
export function readMarking(iterator: Iterator<unknown>): Iterator<unknown> {
  let ahead: Queue<IteratorResult<unknown>> | undefined;
  return {
    next() {
      if (ahead) return ahead.shift() ?? iterator.next();
      const next = iterator.next();
      if (!markPromise(next.value)) return next;
      ahead = new Queue();
      for (let later = iterator.next(); !later.done; later = iterator.next()) {
        markPromise(later.value);
        ahead.push(later);
      }
      return next;
    },
  };
}
