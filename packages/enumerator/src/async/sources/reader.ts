export type Awaitable<T> = T | PromiseLike<T>;

// Symbols, since a user's iterator may have an `interrupt` of its own; registered, for another copy of this package.
export const INTERRUPT: unique symbol = Symbol.for("blockwise.interrupt");
export const WHEN_FAILED: unique symbol = Symbol.for("blockwise.whenFailed");

/** Why a reader is closed. */
export interface Stop {
  /** What running work is aborted with. */
  readonly reason: unknown;
  /** Rejects when an aborted run will wait no longer for its sources to close. */
  readonly deadline: Promise<never>;
}

/** An error that `isUrgent` stops all work now. Any other has a place in the sequence, after the values before it. */
export type FailureListener = (error: unknown, isUrgent: boolean) => void;

/** An iterator, synchronous or not. A value that is ready costs no promise. */
export interface AsyncReader {
  next(reply?: unknown): Awaitable<IteratorResult<unknown>>;
  /** A generator's `return` waits behind a pending `next`, perhaps for ever. */
  return?(): unknown;
  /** Used in place of `return`, and takes effect even while `next` is pending or after it has failed. */
  [INTERRUPT]?(stop: Stop): unknown;
  /** For a reader that works between reads, and so can fail while nobody is waiting for it. */
  [WHEN_FAILED]?(listener: FailureListener): void;
}

export const END: IteratorResult<unknown> = { done: true, value: undefined };
