import { Promised } from "./promised.ts";

// Kept from loading time, so that the fake timers of a test do not hold up the end of a run.
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

/** Calls `action` after `ms` milliseconds, and returns how to call that off. */
export function after(ms: number, action: () => void): () => void {
  const timer = startTimer(action, ms);
  return () => stopTimer(timer);
}

/** Waits for `work`, but for no more than `ms` milliseconds, and says whether it ended. */
export async function endsWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  const late = new Promised<boolean>();
  const cancel = after(ms, () => late.resolve(false));
  try {
    return await Promise.race([work.then(() => true), late.promise]);
  } finally {
    cancel();
  }
}
