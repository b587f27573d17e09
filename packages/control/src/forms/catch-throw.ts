import { ArgumentError } from "@blockwise/values";
import { isNil } from "@blockwise/values/internal";
import { label } from "../errors/label.ts";
import { UncaughtThrowError } from "../errors/uncaught-throw-error.ts";
import { launch } from "../frames/flights.ts";
import { newFrame, runFrame, runningFrame } from "../frames/frame.ts";
import { Jump } from "../frames/jump.ts";
import { launchAtWaiters, waitAmongOthers } from "../frames/waiters.ts";
import type { PlainTag, Tag } from "./tag.ts";
import type { Nothing, Outcome } from "./types.ts";

/**
 * Runs `body`, and returns its result or the value thrown to the tag; with no tag, `body` gets a fresh one.
 * @ruby catch
 * @example
 * catchTag("done", () => [1, 2, 3].forEach((n) => n > 1 && throwTag("done", n))); // => 2
 */
export function catchTag<T, R>(tag: Tag<T>, body: (tag: Tag<T>) => R): Outcome<R, T>;
export function catchTag<G extends PlainTag, R>(tag: G, body: (tag: G) => R): Outcome<R, unknown>;
export function catchTag<T = unknown, R = T>(body: (tag: Tag<T>) => R): Outcome<R, T>;
export function catchTag<T>(body: (tag: Tag<T>) => PromiseLike<T>): Promise<T>;
export function catchTag<T>(body: (tag: Tag<T>) => T | Nothing): T | undefined;
export function catchTag<T>(body: (tag: Tag<T>) => PromiseLike<T | Nothing>): Promise<T | undefined>;
export function catchTag(tag: unknown, body?: unknown): unknown {
  if (body === undefined && typeof tag === "function") return catchTag(Symbol("tag"), tag as () => unknown);
  if (isNil(tag) || Number.isNaN(tag) || typeof body !== "function") throw badArguments(tag, body);
  return runFrame(newFrame(tag), body as (tag: unknown) => unknown, waitAmongOthers);
}

function badArguments(tag: unknown, body: unknown): ArgumentError {
  return new ArgumentError(`catchTag: expected a tag and a block, got ${label(tag)} and ${label(body)}`);
}

/**
 * Leaves the innermost `catchTag` with this tag, which returns `value`.
 * @ruby throw
 * @example
 * catchTag((done) => throwTag(done, "early")); // => "early"
 */
export function throwTag<T>(tag: Tag<T>, value: NoInfer<T>): never;
export function throwTag<T>(tag: Tag<T> & (undefined extends T ? unknown : never)): never;
export function throwTag(tag: PlainTag, value?: unknown): never;
export function throwTag(tag: unknown, value?: unknown): never {
  // V8 never optimises a function that always throws, so the work is done in one that returns.
  throw jumpTo(tag, value);
}

function jumpTo(tag: unknown, value: unknown): Jump {
  const jump = new Jump("throw", tag, value, throwTag);
  const frame = runningFrame(tag);
  if (frame) launch(frame, jump);
  else if (!launchAtWaiters(jump)) throw new UncaughtThrowError(tag, value);
  return jump;
}
