import type { Plan } from "../../engine/plan.ts";
import { Pull } from "../../engine/running/pull.ts";
import { allEnded, closeReader, rethrowJump } from "../sources/closing.ts";
import { discardUnopened } from "../sources/origin.ts";
import { type Failure, ignore, Promised } from "../sources/promised.ts";
import { Queue } from "../sources/queue.ts";
import { type AsyncReader, END } from "../sources/reader.ts";
import { listen, signalsOf, stopListening } from "./signals.ts";

/** A read that has no answer yet. */
export interface Waiter {
  /** What the source's paused `yield` returns. */
  reply?: unknown;
  resolve(next: IteratorResult<unknown>): void;
  reject(error: unknown): void;
}

/**
 * How an async run ends, whatever the cause: it stops at once, closes everything, waits for a running block, and only
 * then answers its callers. They wait on promises of their own, so it can end while its loop is stuck in a read.
 */
export abstract class StoppableRun extends Pull<AsyncReader> {
  protected readonly waiters = new Queue<Waiter>();
  /** The reader whose `next` is being awaited. */
  protected reading: AsyncReader | undefined = undefined;
  /** The block's promise that is being awaited. */
  protected working: Promise<unknown> | undefined = undefined;
  /** The stages up to this one, and what feeds them, have been told to close. */
  protected closedThrough = -1;
  /** Set as the run ends, and resolved once all is closed. */
  protected ended: Promised<void> | undefined = undefined;
  /** What the next caller is told, unless there is a failure; later ones find the run done. */
  protected result: IteratorResult<unknown> = END;
  private failure: Failure | undefined = undefined;
  /** Every closing that has begun. */
  private closing: Promise<void> | undefined = undefined;
  private onFailure: (error: unknown) => void = ignore;
  private readonly signals: AbortSignal[];

  constructor(plan: Plan, nested = false) {
    super(plan, nested, true);
    this.signals = signalsOf(plan);
    const aborted = this.signals.find((signal) => signal.aborted);
    if (aborted) this.fail(aborted.reason);
    else for (const signal of this.signals) listen(signal, this.fail);
  }

  whenFailed(listener: (error: unknown) => void): void {
    this.onFailure = listener;
  }

  /** Ends the run because its reader has left, which then hears of any failure to close. */
  async interrupt(reason?: unknown): Promise<void> {
    if (!this.ended) return this.windDown(reason).finally(() => this.answerWaiters());
    await this.ended.promise;
    const { failure } = this;
    this.failure = undefined;
    rethrowJump(failure?.error);
  }

  protected readonly fail = (error: unknown): void => {
    if (this.ended) return;
    this.failure = { error };
    this.end(error);
    this.onFailure(error);
  };

  /** Ends the run of its own accord. */
  protected end(reason?: unknown): void {
    if (this.ended) return;
    this.windDown(reason).then(
      () => this.answerWaiters(),
      (error) => {
        this.failure ??= { error };
        this.answerWaiters();
      },
    );
  }

  /** Closes whatever feeds the stages up to `index`, innermost first, and those stages. */
  protected closeThrough(index: number, reason?: unknown): Promise<void> {
    const stages = this.stages.slice(this.closedThrough + 1, index + 1);
    this.closedThrough = index;
    const closings: unknown[] = [];
    for (const feed of this.feeds.filter((each) => each.index <= index).reverse()) {
      const { reader } = feed;
      feed.reader = undefined;
      if (reader) closings.push(closeReader(reader, reader === this.reading, reason));
      else discardUnopened(feed.plan);
    }
    for (const { op, state } of stages) if (op.close) closings.push(op.close(state));
    this.closing = allEnded([this.closing, ...closings.flat()]);
    return this.closing;
  }

  protected answerWaiters(): void {
    for (let waiter = this.waiters.shift(); waiter; waiter = this.waiters.shift()) {
      if (this.failure) waiter.reject(this.failure.error);
      else waiter.resolve(this.result);
      this.failure = undefined;
      this.result = END;
    }
    this.ended?.resolve();
  }

  private async windDown(reason: unknown): Promise<void> {
    this.ended = new Promised();
    this.halted = this.stages.length;
    for (const signal of this.signals) stopListening(signal, this.fail);
    const closing = this.closeThrough(this.halted, reason);
    discardUnopened(this.plan);
    await closing.catch(ignore);
    // Read only now: a block or a `finally` may be what ended the run, and have returned its promise since.
    await allEnded([this.working?.catch(rethrowJump), this.closing]);
  }
}
