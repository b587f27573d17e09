import { requireFunction, requireLimit, requireOptions } from "@blockwise/values/internal";
import { LocalJumpError } from "../errors/local-jump-error.ts";
import { type AnyExit, withExit } from "../frames/exit.ts";
import { after, repeat } from "../frames/maybe-async.ts";

interface RetryOptions {
  /** The most attempts to make. A `retry` in the last raises `LocalJumpError`. */
  readonly limit?: number;
}

/**
 * Runs `body`, and starts it again whenever it calls `retry`; `attempt` counts from 1.
 * @ruby retry
 * @example
 * retrying((retry, attempt) => (attempt < 3 ? retry() : attempt)); // => 3
 * retrying((retry) => retry(), { limit: 5 }); // throws LocalJumpError
 */
export function retrying<R>(
  body: (retry: (cause?: unknown) => never, attempt: number) => R,
  options?: RetryOptions,
): R {
  requireFunction("retrying", body);
  return restart("retry", limitOf(options), body) as R;
}

/**
 * Makes a block that starts again, with the same arguments, whenever it calls `redo`.
 * @ruby redo
 * @example
 * let runs = 0;
 * ["a", "b"].map(redoable((redo, letter: string) => (++runs < 3 ? redo() : letter + runs))); // => ["a3", "b4"]
 */
export function redoable<Args extends unknown[], R>(
  body: (redo: () => never, ...args: Args) => R,
): (...args: Args) => R {
  requireFunction("redoable", body);
  return function (this: unknown, ...args) {
    return restart("redo", Number.POSITIVE_INFINITY, (redo) => body.call(this, redo, ...args)) as R;
  };
}

/** Each attempt has a frame of its own, so a straggler from one cannot restart the next. */
function restart(reason: string, limit: number, body: (again: AnyExit, attempt: number) => unknown): unknown {
  let attempt = 0;
  let finished = false;
  let outcome: unknown;
  const finish = (result: unknown): unknown => {
    finished = true;
    return result;
  };
  const run = (again: AnyExit): unknown => after(body(again, ++attempt), finish);
  const goesOn = (resultOrCause: unknown): boolean => {
    outcome = resultOrCause;
    if (!finished && attempt >= limit) throw gaveUp(limit, resultOrCause);
    return !finished;
  };
  return after(
    repeat(() => after(withExit(reason, run), goesOn)),
    () => outcome,
  );
}

function gaveUp(limit: number, cause: unknown): LocalJumpError {
  const error = new LocalJumpError(`retrying: gave up after attempt ${limit}, its limit`, "retry");
  if (cause !== undefined) error.cause = cause;
  return error;
}

function limitOf(options: RetryOptions | undefined): number {
  const limit = requireOptions("retrying", options ?? undefined, "limit").limit ?? Number.POSITIVE_INFINITY;
  return requireLimit("retrying: limit", limit, 1);
}
