import { StopIteration } from "@blockwise/control";
import type { Kind } from "../collections/kinds.ts";
import { INSIDE, PLAN } from "../collections/protocol.ts";
import { LOGGED, showPlan } from "../collections/shown.ts";
import { type Plan, sizeOf } from "../engine/plan.ts";
import type { EnumeratorMethods, Methods } from "../operators/index.ts";
import { AsyncRun } from "./async-run.ts";
import type { ConcurrentMethods } from "./concurrency.ts";

export interface Awaiting extends Kind {
  readonly transformed: AsyncEnumerator<this["element"]>;
  readonly deferred: AsyncEnumerator<this["element"]>;
  readonly isEager: false;
  readonly isAsync: true;
}

export interface AsyncEnumerator<out T>
  extends Omit<Methods<T, Awaiting>, keyof ConcurrentMethods<never, Awaiting>>,
    ConcurrentMethods<T, Awaiting>,
    EnumeratorMethods<T, Awaiting>,
    AsyncDisposable {
  /** The same function as `toArray`. */
  force(): Promise<T[]>;
}

/** Where `next` and `peek` have got to. */
interface Position {
  readonly run: AsyncRun;
  ahead?: Promise<unknown> | undefined;
  stop?: StopIteration;
}

const POSITION = Symbol("position");

/**
 * A lazy chain over an async source: it has Lazy's methods, blocks may return promises, and results are promises.
 * @example
 * fromAsync([1]) instanceof AsyncEnumerator; // => true
 */
export class AsyncEnumerator<out T> implements AsyncIterable<T> {
  /** @internal */
  declare readonly [INSIDE]: Plan;
  /** @internal */
  declare [POSITION]: Position | undefined;

  /** Async enumerators are made by `fromAsync`, `asyncEnumerator`, `lines` and `events`. */
  constructor(notForUsers: never);
  /** @internal */
  constructor(plan: Plan);
  constructor(plan: Plan) {
    this[INSIDE] = plan;
    this[POSITION] = undefined;
  }

  /** @internal */
  [PLAN](): Plan {
    return this[INSIDE];
  }

  /** How many values there are, if that is known without reading any. */
  get size(): number | undefined {
    return sizeOf(this[INSIDE]);
  }

  /**
   * The next value, or a `StopIteration` at the end; calls that overlap are answered in order.
   * @ruby next
   * @example
   * const letters = fromAsync(["a", "b"]);
   * await Promise.all([letters.next(), letters.next()]); // => ["a", "b"]
   */
  next(): Promise<T> {
    const next = this.peek();
    (this[POSITION] as Position).ahead = undefined;
    return next;
  }

  /**
   * The value that `next` will give, without moving on.
   * @ruby peek
   * @example
   * const letters = fromAsync(["a", "b"]);
   * [await letters.peek(), await letters.next()]; // => ["a", "a"]
   */
  peek(): Promise<T> {
    this[POSITION] ??= { run: new AsyncRun(this[INSIDE]) };
    const position = this[POSITION];
    position.ahead ??= position.run.next().then(
      ({ done, value }) => {
        if (!done) return value;
        position.stop ??= new StopIteration(undefined, value);
        throw position.stop;
      },
      (error) => {
        // As in Ruby, a cursor starts over after an error.
        if (this[POSITION] === position) this[POSITION] = undefined;
        throw error;
      },
    );
    return position.ahead as Promise<T>;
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
    await this.close();
    return this;
  }

  /**
   * Releases whatever `next` and `peek` hold open, as `await using` does; a later `next` starts over.
   * @example
   * const ids = fromAsync(range(1));
   * await ids.next(); // => 1
   * await ids.close();
   */
  async close(): Promise<void> {
    const position = this[POSITION];
    this[POSITION] = undefined;
    await position?.run.return();
  }

  /** The chain as text, without running it. */
  inspect(): string {
    return showPlan(this[INSIDE], "Async");
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new AsyncRun(this[INSIDE]) as AsyncIterableIterator<T>;
  }

  /** @internal */
  [LOGGED](): string {
    return this.inspect();
  }
}
