export type Awaitable<T> = T | PromiseLike<T>;

/** An iterator, synchronous or not. A value that is ready costs no promise. */
export interface AsyncReader {
  next(reply?: unknown): Awaitable<IteratorResult<unknown>>;
  /** A generator's `return` waits behind a pending `next`, perhaps for ever. */
  return?(): unknown;
  /** Used in place of `return`, and takes effect even while `next` is pending. Running work is aborted with `reason`. */
  interrupt?(reason: unknown): unknown;
  /** For a reader that works between reads, and so can fail while nobody is waiting for it. */
  whenFailed?(listener: (error: unknown) => void): void;
}

export const END: IteratorResult<unknown> = { done: true, value: undefined };
