import { isJump } from "@blockwise/control";
import { isThenable } from "@blockwise/values/internal";
import type { Many } from "../../engine/operator.ts";
import { finalOutcome, originOf, outcomeOf, type Plan, type Step } from "../../engine/plan.ts";
import type { Feed } from "../../engine/running/pull.ts";
import { isNothing, NOTHING } from "../../engine/running/run.ts";
import { abandon, rethrowJump } from "../sources/closing.ts";
import { showsValues } from "../sources/origin.ts";
import { discardReply } from "../sources/plan-of-sync.ts";
import { ignore, Promised } from "../sources/promised.ts";
import {
  type AsyncReader,
  type Awaitable,
  END,
  type FailureListener,
  INTERRUPT,
  WHEN_FAILED,
} from "../sources/reader.ts";
import { markAdded, markArray } from "../sources/waiting-promises.ts";
import { descend } from "./descend.ts";
import { StoppableRun, type Waiter } from "./stoppable-run.ts";

/**
 * A nested run's answer to a read: "read this one first". So a recursion through `flatMap` or `chain` grows one run's
 * stack of feeds, and a value from its depths does not climb through a run for each level.
 */
class Handover {
  readonly done = false;

  constructor(readonly value: AsyncRun) {}
}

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
    else if (!this.isLooping) {
      this.isLooping = true;
      descend(this.startLoop);
    }
  }

  async return(value?: unknown): Promise<IteratorResult<unknown>> {
    await this.leave();
    return { done: true, value };
  }

  /** Closes the run, and rejects with `error`, which wins over a failure to close. `yield*` needs it. */
  async throw(error?: unknown): Promise<never> {
    await this.leave(error).catch(rethrowJump);
    throw error;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  override suspend(index: number, value: unknown, reply: unknown): void {
    this.suspended = { index, value, reply: Promise.resolve(reply) };
    // What `zip` waits for is its sources, which unlike a block must not hold up the end of the run.
    if (this.stages[index]?.op.name !== "zip") this.working = this.suspended.reply;
  }

  override spread(values: Many, index: number): void {
    if (Array.isArray(values)) markArray(values);
    super.spread(values, index);
  }

  private readonly startLoop = (): Promise<void> => this.loop();

  /** Moves values for as long as someone waits for one. Never rejects. */
  private async loop(): Promise<void> {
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
            if (feed.plan && this.handOver(feed.plan, index)) continue;
            const read = this.startReading(feed);
            const next = isThenable(read) ? await read : read;
            value = this.stopReading(feed, next);
            if (feed.plan && next instanceof Handover) {
              this.takeOver(next.value, index);
              continue;
            }
          } else if (feed.at < items.length) value = items[feed.at++];
        }
        if (isThenable(value)) {
          if (Array.isArray(items)) markAdded(items);
          value = await value;
        }
        if (this.ended) return;
        if (isNothing(value)) {
          // Only now, when the last value has gone through: a block that it failed would have come first.
          if (this.unclosed && index <= this.closedThrough) throw this.unclosed.error;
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
      // An iterator that fails has closed itself.
      for (const feed of this.feeds)
        if (feed.reader === this.reading && !feed.reader?.[INTERRUPT]) feed.reader = undefined;
      this.fail(error, isJump(error));
    } finally {
      this.isLooping = false;
    }
  }

  private startReading(feed: Feed<AsyncReader>): Awaitable<IteratorResult<unknown>> {
    this.reading = feed.reader ?? this.open(feed);
    const read = this.reading ? this.reading.next(this.echoes ? this.reply : undefined) : END;
    this.pendingRead = read;
    return read;
  }

  private open(feed: Feed<AsyncReader>): AsyncReader | undefined {
    if (feed.plan) return this.attach(feed, this.nest(feed.plan, feed.index), this.fail);
    const { source, arg } = originOf(this.plan);
    return this.attach(feed, source.open(arg), (error, isUrgent) => {
      // Otherwise the source gives its values first, and then the error, as the answer to a read.
      if (isUrgent || !showsValues(this.plan)) this.fail(error, isUrgent);
    });
  }

  /** A run of the plan that was spread into the stage at `index`. */
  private nest(plan: Plan, index: number): AsyncRun {
    const isNamed = this.stages[index - 1]?.op.name === "chain";
    return new AsyncRun(plan, { isNested: true, isNamed, handsOver: true });
  }

  private attach(feed: Feed<AsyncReader>, reader: AsyncReader, onFailure: FailureListener): AsyncReader | undefined {
    reader[WHEN_FAILED]?.(onFailure);
    // Opening runs the user's code, which may have aborted.
    if (this.ended) abandon(reader);
    else feed.reader = reader;
    return feed.reader;
  }

  /** Gives the reading run a plan that has no stage left to go through, and says whether it did. */
  private handOver(plan: Plan, index: number): boolean {
    if (index < this.stages.length || !this.role.handsOver) return false;
    const run = this.nest(plan, index);
    this.feeds.pop();
    this.waiters.shift()?.resolve(new Handover(run));
    return true;
  }

  private takeOver(run: AsyncRun, index: number): void {
    this.spread(run.plan, index);
    this.attach(this.currentFeed() as Feed<AsyncReader>, run, this.fail);
  }

  private stopReading(feed: Feed<AsyncReader>, next: IteratorResult<unknown>): unknown {
    this.reading = undefined;
    if (!next.done) return next.value;
    if (feed.index === 0) this.returned = next.value;
    return NOTHING;
  }

  /** What will be read no more closes now, not after a slow block or at a next read that may never come. */
  private closeHalted(): Promise<void> {
    this.suspended?.reply.catch(ignore);
    return this.closeThrough(this.halted).catch((error) => {
      rethrowJump(error);
      this.unclosed ??= { error };
    });
  }

  private resume({ index, value }: Suspended, reply: unknown): unknown {
    this.suspended = undefined;
    this.working = undefined;
    if (this.ended) {
      if (this.stages[index]?.op.spreads) discardReply(reply);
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
