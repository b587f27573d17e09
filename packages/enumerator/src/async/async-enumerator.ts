import { hide, refuseJSON, sealed } from "../collections/sealed.ts";
import { type Plan, sizeOf } from "../engine/plan.ts";
import { LOGGED, showPlan } from "../engine/shown.ts";
import type { ArrayMethods, EnumeratorMethods, Methods } from "../operators/index.ts";
import type { Kind } from "../operators/kinds.ts";
import { PLAN } from "../sources/protocol.ts";
import type { ConcurrentMethods } from "./concurrency/methods.ts";
import { AsyncRun } from "./running/async-run.ts";
import { AsyncPosition } from "./running/position.ts";
import { discardUnopened } from "./sources/origin.ts";
import { type AsyncReader, INTERRUPT, WHEN_FAILED } from "./sources/reader.ts";

const POSITION: unique symbol = Symbol("position");

export interface Awaiting extends Kind {
  readonly transformed: AsyncEnumerator<this["element"]>;
  readonly deferred: AsyncEnumerator<this["element"]>;
  readonly isEager: false;
  readonly isAsync: true;
}

export interface AsyncEnumerator<out T>
  extends Omit<Methods<T, Awaiting>, keyof ConcurrentMethods<never, Awaiting>>,
    ConcurrentMethods<T, Awaiting>,
    ArrayMethods<T, Awaiting>,
    EnumeratorMethods<T, Awaiting>,
    AsyncDisposable {
  /** The same function as `toArray`. */
  force(): Promise<T[]>;
}

/**
 * A lazy chain over an async source: it has Lazy's methods, blocks may return promises, and results are promises.
 * @example
 * fromAsync([1]) instanceof AsyncEnumerator; // => true
 */
export class AsyncEnumerator<out T> implements AsyncIterable<T> {
  /** @internal */
  declare readonly blockwiseChain: () => Plan;
  /** @internal */
  declare [POSITION]: (() => AsyncPosition) | undefined;

  /** Async enumerators are made by `fromAsync`, `asyncEnumerator`, `lines` and `events`. */
  constructor(notForUsers: never);
  /** @internal */
  constructor(plan: Plan);
  constructor(plan: Plan) {
    this.blockwiseChain = sealed(plan);
  }

  /** @internal */
  [PLAN](): Plan {
    return this.blockwiseChain();
  }

  /** How many values there are, if that is known without reading any. */
  get size(): number | undefined {
    return sizeOf(this[PLAN]());
  }

  /**
   * The next value, or a `StopIteration` at the end; calls that overlap are answered in order.
   * @ruby next
   * @example
   * const letters = fromAsync(["a", "b"]);
   * await Promise.all([letters.next(), letters.next()]); // => ["a", "b"]
   */
  next(): Promise<T> {
    return positionOf(this).next() as Promise<T>;
  }

  /**
   * The value that `next` will give, without moving on.
   * @ruby peek
   * @example
   * const letters = fromAsync(["a", "b"]);
   * [await letters.peek(), await letters.next()]; // => ["a", "a"]
   */
  peek(): Promise<T> {
    return positionOf(this).peek() as Promise<T>;
  }

  /**
   * Sets what the paused `yield` returns to its producer.
   * @ruby feed
   * @example
   * const echo = asyncEnumerator(async (y) => { await y.yield(await y.yield("name?")); });
   * await echo.next();
   * echo.feed("Ruby");
   * await echo.next(); // => "Ruby"
   */
  feed(value: unknown): void {
    positionOf(this).feed(value);
  }

  /**
   * Closes the source, and makes `next` start over.
   * @ruby rewind
   * @example
   * const letters = fromAsync(["a", "b"]);
   * await letters.next();
   * await letters.rewind();
   * await letters.next(); // => "a"
   */
  async rewind(): Promise<this> {
    await this[POSITION]?.().close();
    return this;
  }

  /**
   * Releases whatever `next` and `peek` hold open, and any stream not yet read, as `await using` does; a later `next` starts over.
   * @example
   * const ids = fromAsync(range(1));
   * await ids.next(); // => 1
   * await ids.close();
   */
  async close(): Promise<void> {
    const closing = this[POSITION]?.().close();
    discardUnopened(this[PLAN]());
    await closing;
  }

  /** The chain as text, without running it. */
  inspect(): string {
    return showPlan(this[PLAN](), "Async");
  }

  toString(): string {
    return this.inspect();
  }

  /** Makes `JSON.stringify` raise a `TypeError`: a chain has no values until it is run. */
  toJSON(key?: string): unknown {
    return refuseJSON(key, "AsyncEnumerator");
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return asyncIteratorOver(this[PLAN]()) as AsyncIterableIterator<T>;
  }

  /** @internal */
  [LOGGED](): string {
    return this.inspect();
  }
}

function positionOf(enumerator: AsyncEnumerator<unknown>): AsyncPosition {
  return (enumerator[POSITION] ?? hide(enumerator, POSITION, sealed(new AsyncPosition(enumerator[PLAN]()))))();
}

/** A run for other people's code, which gets to see neither the plan nor the run. */
function asyncIteratorOver(plan: Plan): AsyncIterableIterator<unknown> & AsyncReader {
  const run = new AsyncRun(plan);
  return {
    next: (reply) => run.next(reply),
    return: (value?: unknown) => run.return(value),
    throw: (error) => run.throw(error),
    [INTERRUPT]: (stop) => run[INTERRUPT](stop),
    [WHEN_FAILED]: (listener) => run[WHEN_FAILED](listener),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
