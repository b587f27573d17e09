import { isThenable } from "@blockwise/values/internal";
import { originOf, outcomeOf, type Plan, type Step } from "../engine/plan.ts";
import { type Feed, Pull } from "../engine/pull.ts";
import { NOTHING } from "../engine/run.ts";
import { closeReader, ending, firstFailure } from "./closing.ts";
import { type Failure, ignore, Promised } from "./promised.ts";
import { Queue } from "./queue.ts";
import { type AsyncReader, END, signalOf } from "./reader.ts";

interface Suspended {
  readonly index: number;
  readonly value: unknown;
  readonly reply: unknown;
}

/**
 * One traversal of an async chain, as an async iterator. It is the synchronous cursor's machine with a loop that
 * awaits; a chain that ends in a result lets no value out, so its one `next` gives that result.
 *
 * Callers wait on promises of their own, not on the loop's, so a run can end while the loop is stuck in a read.
 */
export class AsyncRun extends Pull<AsyncReader> implements AsyncReader, AsyncIterableIterator<unknown> {
  readonly interruptible = true;
  private readonly waiters = new Queue<Promised<IteratorResult<unknown>>>();
  private readonly signal: AbortSignal | undefined;
  private isLooping = false;
  private suspended: Suspended | undefined = undefined;
  /** The reader whose `next` is being awaited. */
  private reading: AsyncReader | undefined = undefined;
  /** The block's promise that is being awaited. */
  private working: unknown = undefined;
  private returned: unknown = undefined;
  /** Every closing that has begun. */
  private closing: unknown = undefined;
  private isOver = false;
  /** Resolves once the run is over and all is closed. */
  private closed: Promise<void> | undefined = undefined;
  /** What the next caller is told; later ones find the run done. */
  private failure: Failure | undefined = undefined;
  private result: IteratorResult<unknown> = END;

  constructor(plan: Plan, nested = false) {
    super(plan, nested, true);
    this.signal = signalOf(originOf(plan));
    if (this.signal?.aborted) this.abort();
    else this.signal?.addEventListener("abort", this.abort);
  }

  next(): Promise<IteratorResult<unknown>> {
    const waiter = new Promised<IteratorResult<unknown>>();
    this.waiters.push(waiter);
    if (this.isOver) this.closed?.then(() => this.answerWaiters());
    else if (!this.isLooping) this.loop();
    return waiter.promise;
  }

  async return(reason?: unknown): Promise<IteratorResult<unknown>> {
    const wasOver = this.isOver;
    await this.end(undefined, reason);
    const { failure } = this;
    this.failure = undefined;
    if (failure && !wasOver) throw failure.error;
    return END;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  override suspend(index: number, value: unknown, reply: unknown): void {
    this.suspended = { index, value, reply: Promise.resolve(reply) };
  }

  private readonly abort = (): void => {
    this.end({ error: this.signal?.reason });
  };

  /** Moves values for as long as someone waits for one. Never rejects. */
  private async loop(): Promise<void> {
    this.isLooping = true;
    try {
      while (this.waiters.length > 0 && !this.isOver) {
        const feed = this.currentFeed();
        if (!feed) return this.complete();
        const { index, items } = feed;
        let value: unknown = NOTHING;
        if (this.halted >= index) await this.closeFeeds(index);
        else if (items) value = feed.at < items.length ? items[feed.at++] : NOTHING;
        else {
          const reader = this.startReading(feed);
          const next = reader.next();
          value = this.stopReading(feed, isThenable(next) ? await next : next);
        }
        if (isThenable(value)) value = await value;
        if (this.isOver) return;
        if (value === NOTHING) {
          this.feeds.pop();
          continue;
        }
        value = this.advance(index, value);
        for (let suspended = this.takeSuspended(); suspended; suspended = this.takeSuspended()) {
          value = this.resume(suspended, await suspended.reply);
        }
        if (value === NOTHING) continue;
        // What will be read no more closes now, not at a next read that may never come.
        if (this.halted >= 0 && !this.isOver) await this.closeFeeds(this.halted);
        if (!this.isOver) this.waiters.shift()?.resolve({ done: false, value });
      }
    } catch (error) {
      // A reader that fails has closed itself.
      for (const feed of this.feeds) if (feed.reader === this.reading) feed.reader = undefined;
      this.end({ error });
    } finally {
      this.isLooping = false;
    }
  }

  private startReading(feed: Feed<AsyncReader>): AsyncReader {
    if (!feed.reader) {
      const { source, arg } = originOf(this.plan);
      feed.reader = feed.plan ? new AsyncRun(feed.plan, true) : source.open(arg);
    }
    this.reading = feed.reader;
    return feed.reader;
  }

  private stopReading(feed: Feed<AsyncReader>, next: IteratorResult<unknown>): unknown {
    this.reading = undefined;
    if (!next.done) return next.value;
    if (feed.index === 0) this.returned = next.value;
    return NOTHING;
  }

  private takeSuspended(): Suspended | undefined {
    const { suspended } = this;
    this.suspended = undefined;
    this.working = suspended?.reply;
    return suspended;
  }

  private resume({ index, value }: Suspended, reply: unknown): unknown {
    if (this.isOver) return NOTHING;
    const out = this.settle(index, value, reply);
    return out === NOTHING ? out : this.advance(index + 1, out);
  }

  private complete(): void {
    const { op, state } = this.stages.at(-1) ?? {};
    const returned = this.halted < 0 ? this.returned : undefined;
    const value = op?.finish ? op.finish(state, returned, this.plan as Step) : outcomeOf(this.plan, returned);
    this.result = { done: true, value };
    this.end();
  }

  /** Closes whatever feeds the stages up to `index`, and those stages. */
  private async closeFeeds(index: number, reason?: unknown): Promise<void> {
    const closings: unknown[] = [];
    for (const feed of this.feeds.filter((each) => each.index <= index).reverse()) {
      const { reader } = feed;
      feed.reader = undefined;
      if (reader) closings.push(closeReader(reader, reader === this.reading, reason));
    }
    for (const { op, state } of this.stages.slice(0, index + 1)) if (op.close) closings.push(op.close(state));
    const closing = firstFailure(closings.flat());
    this.closing = Promise.all([this.closing, closing]).then(ignore);
    const failure = await closing;
    if (failure) throw failure.error;
  }

  /** Stops all work, closes everything, waits for a running block, and only then answers those who wait. */
  private end(failure?: Failure, reason: unknown = failure?.error): Promise<void> | undefined {
    if (this.isOver) return this.closed;
    this.isOver = true;
    this.halted = this.stages.length;
    this.signal?.removeEventListener("abort", this.abort);
    this.closed = this.windDown(failure, reason);
    return this.closed;
  }

  private async windDown(failure: Failure | undefined, reason: unknown): Promise<void> {
    const closingFailure = await firstFailure([this.closeFeeds(this.halted, reason), this.closing]);
    // Read only now: a block may be what ended the run, and return its promise afterwards.
    await ending(this.working);
    this.failure = failure ?? closingFailure;
    this.answerWaiters();
  }

  private answerWaiters(): void {
    for (let waiter = this.waiters.shift(); waiter; waiter = this.waiters.shift()) {
      if (this.failure) waiter.reject(this.failure.error);
      else waiter.resolve(this.result);
      this.failure = undefined;
      this.result = END;
    }
  }
}
