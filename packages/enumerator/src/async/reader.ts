import { Origin, PULLED, type Source } from "../engine/plan.ts";

export type Awaitable<T> = T | PromiseLike<T>;

/** An iterator, synchronous or not. A value that is ready costs no promise. */
export interface AsyncReader {
  next(): Awaitable<IteratorResult<unknown>>;
  /** `reason` is what running work is aborted with; only readers that are `interruptible` get it. */
  return?(reason?: unknown): unknown;
  /** `return` takes effect even while `next` is pending. A generator's waits behind that read, perhaps for ever. */
  readonly interruptible?: boolean;
}

interface AsyncOrigin {
  readonly open: () => AsyncReader;
  readonly signal: AbortSignal | undefined;
  readonly size?: () => number | undefined;
  /** How `inspect` shows it. */
  readonly describe: () => string;
}

const opened: Source<AsyncOrigin> = {
  layout: PULLED,
  open: ({ open }) => open() as Iterator<unknown>,
  size: ({ size }) => size?.(),
  returns: true,
  describe: ({ describe }) => describe(),
};

export function asyncOrigin(arg: AsyncOrigin): Origin {
  return new Origin(opened, arg);
}

export function signalOf({ source, arg }: Origin): AbortSignal | undefined {
  return source === opened ? (arg as AsyncOrigin).signal : undefined;
}

export const END: IteratorResult<unknown> = { done: true, value: undefined };
