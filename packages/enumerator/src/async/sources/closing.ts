import { isJump } from "@blockwise/control";
import { ignore } from "./promised.ts";
import { type AsyncReader, INTERRUPT, type Stop } from "./reader.ts";
import { endsWithin } from "./timing.ts";

/** How long to wait for a reader that cannot be interrupted to finish its read, in milliseconds. */
const READ_GRACE = 25;

/** How long to wait for a closing that must not hold up the run for ever, in milliseconds. */
export const CLOSING_GRACE = 200;

/** Closes a reader. One that is stuck in its `pendingRead` is left to close when that ends, so leaving never hangs. */
export async function closeReader(reader: AsyncReader, stop: Stop, pendingRead?: () => unknown): Promise<unknown> {
  if (reader[INTERRUPT]) return reader[INTERRUPT](stop);
  if (!pendingRead) return Promise.race([reader.return?.(), stop.deadline]);
  // The reader itself may have ended the run, and still be on the stack.
  await undefined;
  const closing = Promise.race([reader.return?.(), stop.deadline]);
  const answered = Promise.resolve(pendingRead()).catch(ignore);
  return (await endsWithin(READ_GRACE, Promise.race([closing, answered]))) && closing;
}

/** Closes a reader that was never read, and that nobody waits for. */
export function abandon(reader: AsyncReader): void {
  closeReader(reader, { reason: undefined, deadline: new Promise(ignore) }).catch(ignore);
}

/** Waits for all of `work`, even after a failure, and then rejects with the first jump, or else the first error. */
export async function allEnded(work: readonly unknown[]): Promise<void> {
  const failed = (await Promise.allSettled(work)).filter((outcome) => outcome.status === "rejected");
  for (const { reason } of failed) rethrowJump(reason);
  if (failed[0]) throw failed[0].reason;
}

/** For work that is no longer wanted. Its errors may be the stop's own doing, but a jump must reach its frame. */
export function rethrowJump(thrown: unknown): void {
  if (isJump(thrown)) throw thrown;
}
