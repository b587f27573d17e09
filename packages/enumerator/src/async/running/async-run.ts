import { isThenable } from "@blockwise/values/internal";
import { finalOutcome, originOf, outcomeOf, type Step } from "../../engine/plan.ts";
import type { Feed } from "../../engine/running/pull.ts";
import { isNothing, NOTHING } from "../../engine/running/run.ts";
import { planOfAsync } from "../sources/plan-of-async.ts";
import { closeReader } from "./closing.ts";
import { discardUnopened } from "./origin.ts";
import { ignore, markHandled, Promised } from "./promised.ts";
import { type AsyncReader, type Awaitable, END } from "./reader.ts";
import { StoppableRun, type Waiter } from "./stoppable-run.ts";

interface Suspended {
  readonly index: number;
  readonly value: unknown;
  readonly reply: Promise<unknown>;
}

/**
 * One traversal of an async chain, as an async iterator. It is the synchronous cursor's machine with a loop that
 * awaits; a chain that ends in a result lets no value out, so its one `next` gives that result.
 */
export class AsyncRun extends StoppableRun implements AsyncReader, AsyncIterableIterator<unknown> {
  private isLooping = false;
  private suspended: Suspended | undefined = undefined;
  private returned: unknown = undefined;
  /** The arrays whose promises have been marked as handled. */
  private guarded: WeakSet<object> | undefined = undefined;

  next(reply?: unknown): Promise<IteratorResult<unknown>> {
    const waiter: Promised<IteratorResult<unknown>> & Waiter = new Promised();
    if (reply !== undefined) waiter.reply = reply;
    this.request(waiter);
    return waiter.promise;
  }

  /** `next` without the promise: `waiter` may be answered before this returns. */
  request(waiter: Waiter): void {
    this.waiters.push(waiter);
    if (this.ended) this.ended.promise.then(() => this.answerWaiters());
    else if (!this.isLooping) this.loop();
  }

  async return(value?: unknown): Promise<IteratorResult<unknown>> {
    await this.interrupt();
    return { done: true, value };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  override suspend(index: number, value: unknown, reply: unknown): void {
    this.working = Promise.resolve(reply);
    this.suspended = { index, value, reply: this.working };
  }

  /** Moves values for as long as someone waits for one. Never rejects. */
  private async loop(): Promise<void> {
    this.isLooping = true;
    this.reply = this.waiters.first?.reply;
    try {
      if (this.halted > this.closedThrough) await this.closeHalted();
      while (this.waiters.length > 0 && !this.ended) {
        const feed = this.currentFeed();
        if (!feed) return this.complete();
        const { index, items } = feed;
        let value: unknown = NOTHING;
        if (this.halted < index) {
          if (!items) {
            const next = this.startReading(feed);
            value = this.stopReading(feed, isThenable(next) ? await next : next);
          } else if (feed.at < items.length) value = items[feed.at++];
        }
        if (isThenable(value)) value = await this.guard(value, items);
        if (this.ended) return;
        if (isNothing(value)) {
          this.feeds.pop();
          continue;
        }
        value = this.advance(index, value);
        for (;;) {
          if (this.halted > this.closedThrough) await this.closeHalted();
          const { suspended } = this;
          if (!suspended) break;
          value = this.resume(suspended, await suspended.reply);
        }
        if (!isNothing(value) && !this.ended) this.deliver(value);
      }
    } catch (error) {
      // A reader that fails has closed itself.
      for (const feed of this.feeds) if (feed.reader === this.reading) feed.reader = undefined;
      this.fail(error);
    } finally {
      this.isLooping = false;
    }
  }

  private startReading(feed: Feed<AsyncReader>): Awaitable<IteratorResult<unknown>> {
    this.reading = feed.reader ?? this.open(feed);
    return this.reading ? this.reading.next(this.echoes ? this.reply : undefined) : END;
  }

  private open(feed: Feed<AsyncReader>): AsyncReader | undefined {
    const { source, arg } = originOf(this.plan);
    const reader: AsyncReader = feed.plan ? new AsyncRun(feed.plan, true) : source.open(arg);
    reader.whenFailed?.(this.fail);
    // Opening runs the user's code, which may have aborted.
    if (this.ended) closeReader(reader, false, undefined).catch(ignore);
    else feed.reader = reader;
    return feed.reader;
  }

  private stopReading(feed: Feed<AsyncReader>, next: IteratorResult<unknown>): unknown {
    this.reading = undefined;
    if (!next.done) return next.value;
    if (feed.index === 0) this.returned = next.value;
    return NOTHING;
  }

  /** At an array's first promise, sees to the others. */
  private guard(promise: PromiseLike<unknown>, items: ArrayLike<unknown> | undefined): PromiseLike<unknown> {
    if (!Array.isArray(items) || this.guarded?.has(items)) return promise;
    this.guarded = (this.guarded ?? new WeakSet()).add(items);
    markHandled(items);
    return promise;
  }

  /** What will be read no more closes now, not after a slow block or at a next read that may never come. */
  private closeHalted(): Promise<void> {
    this.working?.catch(ignore);
    return this.closeThrough(this.halted);
  }

  private resume({ index, value }: Suspended, reply: unknown): unknown {
    this.suspended = undefined;
    this.working = undefined;
    if (this.ended) {
      if (this.stages[index]?.op.spreads) discardUnopened(planOfAsync(reply));
      return NOTHING;
    }
    const out = this.settle(index, value, reply);
    return isNothing(out) ? out : this.advance(index + 1, out);
  }

  private deliver(value: unknown): void {
    this.waiters.shift()?.resolve({ done: false, value });
    this.reply = this.waiters.first?.reply;
  }

  private complete(): void {
    const { op, state } = this.stages.at(-1) ?? {};
    const returned = this.halted < 0 ? this.returned : undefined;
    const last = this.plan as Step;
    const value = op?.finish
      ? op.finish(state, last.arg, finalOutcome(last, returned))
      : outcomeOf(this.plan, returned);
    this.result = { done: true, value };
    this.end();
  }
}
