import { type Failure, ignore } from "./promised.ts";
import type { AsyncReader } from "./reader.ts";

/** How long to wait for a reader that cannot be interrupted to finish its read and close, in milliseconds. */
const GRACE = 25;

/** Closes a reader. One that is stuck in a read is left to close when that read ends, so that leaving never hangs. */
export async function closeReader(reader: AsyncReader, isBeingRead: boolean, reason: unknown): Promise<unknown> {
  if (reader.interruptible) return reader.return?.(reason);
  if (!isBeingRead) return reader.return?.();
  // The reader itself may have ended the run, and still be on the stack.
  await undefined;
  const closing = reader.return?.();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await Promise.race([closing, new Promise((resolve) => (timer = setTimeout(resolve, GRACE)))]);
  } finally {
    clearTimeout(timer);
  }
}

/** Waits for all of `work`, and gives the first failure. */
export async function firstFailure(work: readonly unknown[]): Promise<Failure | undefined> {
  const failed = (await Promise.allSettled(work)).find((outcome) => outcome.status === "rejected");
  return failed && { error: failed.reason };
}

/** Resolves when `work` has ended, however it does. */
export function ending(work: unknown): Promise<void> {
  return Promise.resolve(work).then(ignore, ignore);
}
