import { requireFunction, tagOf } from "@blockwise/values/internal";
import { StopIteration } from "../errors/stop-iteration.ts";
import { type AnyExit, withExit } from "../frames/exit.ts";
import { expectsJump } from "../frames/flights.ts";
import { after, repeat } from "../frames/maybe-async.ts";
import { type Frame, registry } from "../frames/registry.ts";
import { rescue } from "./rescue.ts";
import type { Exit } from "./types.ts";

type Body = (brk: AnyExit) => unknown;

/**
 * Runs `body` until it calls `brk` or raises `StopIteration`, and returns that value or the error's `result`.
 * @ruby loop
 * @example
 * let n = 1;
 * loop((brk) => { n *= 2; if (n > 100) brk(n); }); // => 128
 */
export function loop<T = unknown>(body: (brk: Exit<T>) => never): T;
export function loop<T = unknown>(body: (brk: Exit<T>) => PromiseLike<unknown>): Promise<T>;
export function loop<T = unknown>(body: (brk: Exit<T>) => unknown): T;
export function loop(body: Body): unknown {
  requireFunction("loop", body);
  return rescue(
    () => withExit("break", (brk) => repeat(turnOf(body, brk))),
    StopIteration,
    (stop) => stop.result,
  );
}

/**
 * Runs `body` for as long as `condition` holds, and returns nil or the value given to `brk`.
 * @ruby while
 * @example
 * let n = 0;
 * loopWhile(() => n < 10, (brk) => { if (++n === 3) brk("three"); }); // => "three"
 */
export function loopWhile<T = unknown>(
  condition: () => PromiseLike<unknown>,
  body: (brk: Exit<T>) => unknown,
): Promise<T | undefined>;
export function loopWhile<T = unknown>(condition: () => unknown, body: (brk: Exit<T>) => never): T | undefined;
export function loopWhile<T = unknown>(
  condition: () => unknown,
  body: (brk: Exit<T>) => PromiseLike<unknown>,
): Promise<T | undefined>;
export function loopWhile<T = unknown>(condition: () => unknown, body: (brk: Exit<T>) => unknown): T | undefined;
export function loopWhile(condition: () => unknown, body: Body): unknown {
  requireFunction("loopWhile", condition, "a function as the condition");
  requireFunction("loopWhile", body);
  const result = withExit("break", (brk) => {
    const turn = turnOf(body, brk);
    const turnIf = (holds: unknown): unknown => Boolean(holds) && turn();
    return repeat(() => after(condition(), turnIf));
  });
  // An async body that never ran has returned no promise, but its caller expects one.
  return tagOf(body) === "AsyncFunction" ? Promise.resolve(result) : result;
}

/** One run of the body, which tells whether to go on. A swallowed `brk` stops the loop, so that its frame reports it. */
function turnOf(body: Body, brk: AnyExit): () => unknown {
  const frame = registry().running as Frame;
  const goesOn = (): boolean => !expectsJump(frame);
  return () => after(body(brk), goesOn);
}
