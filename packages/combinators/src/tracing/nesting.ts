import { isThenable, requireFunction } from "@blockwise/values/internal";

/** A count of the bodies that have begun and not yet ended. */
export interface Nesting {
  readonly depth: number;
  /** Runs `body` one level deeper, until it ends or its promise settles. */
  within<R>(body: (depth: number) => R): R;
}

/**
 * A depth counter that is restored however a body ends: by returning, an error or a jump.
 * @example
 * const level = nesting();
 * level.within(() => level.within(() => level.depth)); // => 2
 * level.depth; // => 0
 */
export function nesting(): Nesting {
  let depth = 0;
  // Counting down, not restoring a saved depth, comes out right when async bodies end out of order.
  const leave = (): void => void depth--;
  return {
    get depth() {
      return depth;
    },
    within<R>(body: (depth: number) => R): R {
      requireFunction("within", body);
      let isPending = false;
      try {
        const result = body(++depth);
        isPending = isThenable(result);
        return isPending ? (Promise.resolve(result).finally(leave) as R) : result;
      } finally {
        if (!isPending) leave();
      }
    },
  };
}
