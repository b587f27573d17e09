import { badArgument, brief, isThenable, requireOptions, tagOf } from "@blockwise/values/internal";
import { type Plan, sizeOf } from "../../engine/plan.ts";
import { AsyncEnumerator } from "../async-enumerator.ts";
import { AsyncRun } from "../running/async-run.ts";
import { asyncOrigin } from "../sources/origin.ts";
import { openingOf, planOfAsync } from "../sources/plan-of-async.ts";
import { cursorOver, planOfSync } from "../sources/plan-of-sync.ts";
import type { AsyncReader } from "../sources/reader.ts";
import { requireSignal, type SignalOption } from "./signal-option.ts";

/** The part of a web `ReadableStream` that is used; not every set of DOM types says that it is iterable. */
interface WebStream<T> {
  getReader(): { read(): Promise<{ done: false; value: T } | { done: true; value?: unknown }> };
}

export type AsyncSource<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>> | WebStream<T>;

/**
 * An async enumerator over an iterable, an async iterable, a Node or web stream, or a function that makes one.
 * @example
 * await fromAsync(async function* () { yield 1; yield 2; }).map(async (n) => n * 10).sum(); // => 30
 */
export function fromAsync<T>(
  source: AsyncIterable<T> | (() => AsyncIterable<T>),
  options?: SignalOption,
): AsyncEnumerator<T>;
export function fromAsync<T>(
  source: Iterable<T> | (() => Iterable<T>),
  options?: SignalOption,
): AsyncEnumerator<Awaited<T>>;
export function fromAsync<T>(
  source: AsyncSource<T> | (() => AsyncSource<T>),
  options?: SignalOption,
): AsyncEnumerator<T>;
export function fromAsync(source: unknown, options?: SignalOption): AsyncEnumerator<unknown> {
  const signal = requireSignal("fromAsync", requireOptions("fromAsync", options, "signal"));
  return new AsyncEnumerator(requireAsyncPlan("fromAsync", source, signal));
}

export function requireAsyncPlan(method: string, source: unknown, signal: AbortSignal | undefined): Plan {
  const describe = (): string => brief(source);
  if (typeof source === "function") {
    if (tagOf(source) === "AsyncFunction") {
      throw badArgument(method, "a generator function (asyncEnumerator takes an async function)", source);
    }
    const open = (): AsyncReader => {
      const made = source();
      return openingOf(made)?.open() ?? cursorOver(requireSyncPlan(method, made));
    };
    return asyncOrigin({ open, signal, describe });
  }
  const asyncPlan = planOfAsync(source, signal);
  if (asyncPlan) return asyncPlan;
  const plan = requireSyncPlan(method, source);
  if (Array.isArray(source) && !signal) return plan;
  const open = (): AsyncReader =>
    Array.isArray(source) ? new AsyncRun(plan, { isNested: true, isNamed: true }) : cursorOver(plan);
  return asyncOrigin({ open, signal, size: () => sizeOf(plan), describe });
}

function requireSyncPlan(method: string, source: unknown): Plan {
  const plan = planOfSync(source);
  if (plan) return plan;
  const cure = isThenable(source) ? " (await the promise first)" : "";
  throw badArgument(method, `an iterable, an async iterable, a stream or a generator function${cure}`, source);
}
