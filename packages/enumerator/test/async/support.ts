import type { AsyncEnumerator } from "@blockwise/enumerator/async";
import { afterEach, beforeEach, expect } from "vitest";

export const boom = new Error("boom");

export const never = () => new Promise<never>(() => {});

/** Resolves once every promise that can settle without a timer has. */
export const quiet = () => new Promise<void>((resolve) => setImmediate(resolve));

export function gate<T = void>() {
  let open!: (value: T) => void;
  let fail!: (error: unknown) => void;
  const promise = new Promise<T>((resolve, reject) => {
    open = resolve;
    fail = reject;
  });
  return { promise, open, fail };
}

/** Fails any test of the file that leaves a rejection unhandled or makes Node warn. */
export function forbidUnhandled() {
  let seen: unknown[] = [];
  const note = (problem: unknown) => seen.push(problem);
  beforeEach(() => {
    seen = [];
    process.on("unhandledRejection", note).on("warning", note);
  });
  afterEach(async () => {
    await quiet();
    process.off("unhandledRejection", note).off("warning", note);
    expect(seen).toEqual([]);
  });
}

/** Counts from 1, and records its use. `before` may delay or fail a read. Unlike a generator it closes mid-read. */
export function probe(length = Infinity, before: (n: number) => unknown = () => {}) {
  const source = {
    opens: 0,
    reads: 0,
    closes: 0,
    /** Ended or failed by itself. */
    ends: 0,
    [Symbol.asyncIterator](): AsyncIterator<number> {
      source.opens++;
      let count = 0;
      let isOver = false;
      const end = () => {
        if (!isOver) source.ends++;
        isOver = true;
      };
      return {
        async next() {
          source.reads++;
          const value = ++count;
          try {
            await before(value);
          } catch (error) {
            end();
            throw error;
          }
          if (value <= length) return { done: false, value };
          end();
          return { done: true, value: undefined };
        },
        async return() {
          isOver = true;
          source.closes++;
          return { done: true, value: undefined };
        },
      };
    },
  };
  return source;
}

/** Gives `length` values, and then waits for ever. */
export const idleAfter = (length: number) => probe(Infinity, (n) => n > length && never());

/** A block whose calls end when the test says so, or a moment after they are signalled. */
export function tasks() {
  const calls = new Map<number, ReturnType<typeof gate<number>>>();
  const work = {
    started: [] as number[],
    signalled: [] as number[],
    running: 0,
    finish: (n: number) => calls.get(n)?.open(n),
    fail: (n: number, error: unknown = boom) => calls.get(n)?.fail(error),
    block: (n: number, signal?: AbortSignal) => {
      const call = gate<number>();
      calls.set(n, call);
      work.started.push(n);
      work.running++;
      signal?.addEventListener("abort", () => {
        work.signalled.push(n);
        quiet().then(() => call.fail(signal.reason));
      });
      return call.promise.finally(() => work.running--);
    },
  };
  return work;
}

type Numbers = AsyncEnumerator<number>;
type Block = (n: number, signal: AbortSignal) => Promise<number>;
type Options = { concurrency: number; ordered?: boolean };

/** Each concurrent transformation, as one that passes the numbers on. */
export const concurrently: Record<string, (chain: Numbers, block: Block, options: Options) => Numbers> = {
  map: (chain, block, options) => chain.map(block, options),
  select: (chain, block, options) => chain.select(block, options),
  flatMap: (chain, block, options) => chain.flatMap((n, signal) => block(n, signal).then((m) => [m]), options),
};

/** Resolves to what a promise rejects with, so that it is handled while the test goes on. */
export const failureOf = (promise: Promise<unknown>) =>
  promise.then(
    (value) => ({ resolved: value }),
    (error) => error,
  );

export const sleep = <T>(ms: number, value?: T) => new Promise<T>((resolve) => setTimeout(resolve, ms, value));

/** An endless source of ones whose closing does what `close` does. */
export const closingWith = (close: () => Promise<unknown>) => ({
  [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: close }),
});

const proxies = new WeakMap<object, object>();

/** Wraps plain objects, instances and arrays as they are read, as a reactive store does. */
export function reactive<T>(value: T): T {
  if (!/ (Object|Array)]/.test(Object.prototype.toString.call(value))) return value;
  const target = value as object;
  if (!proxies.has(target)) {
    const proxy = new Proxy(target, { get: (...args) => reactive(Reflect.get(...args)) });
    proxies.set(target, proxy).set(proxy, proxy);
  }
  return proxies.get(target) as T;
}
