import { isJump } from "@blockwise/control";
import type { AsyncReader } from "./reader.ts";

/** How long to wait for a reader that cannot be interrupted to finish its read and close, in milliseconds. */
const GRACE = 25;

/** Closes a reader. One that is stuck in a read is left to close when that read ends, so that leaving never hangs. */
export async function closeReader(reader: AsyncReader, isBeingRead: boolean, reason: unknown): Promise<unknown> {
  if (reader.interrupt) return reader.interrupt(reason);
  if (!isBeingRead) return reader.return?.();
  // The reader itself may have ended the run, and still be on the stack.
  await undefined;
  return withinGrace(reader.return?.());
}

export async function withinGrace(closing: unknown): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await Promise.race([closing, new Promise((resolve) => (timer = setTimeout(resolve, GRACE)))]);
  } finally {
    clearTimeout(timer);
  }
}

/** Waits for all of `work`, even after a failure, and then rejects with the first. */
export async function allEnded(work: readonly unknown[]): Promise<void> {
  const failed = (await Promise.allSettled(work)).find((outcome) => outcome.status === "rejected");
  if (failed) throw failed.reason;
}

/** For work that is no longer wanted. Its errors may be the stop's own doing, but a jump must reach its frame. */
export function rethrowJump(thrown: unknown): void {
  if (isJump(thrown)) throw thrown;
}
