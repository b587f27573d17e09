import { isJump } from "@blockwise/control";
import { isThenable } from "@blockwise/values/internal";
import type { Plan } from "../../engine/plan.ts";
import { AsyncRun } from "../running/async-run.ts";
import type { Waiter } from "../running/stoppable-run.ts";
import { allEnded, rethrowJump } from "../sources/closing.ts";
import { discardReply, holdReply } from "../sources/plan-of-sync.ts";
import { type Failure, ignore, Promised } from "../sources/promised.ts";
import { Queue } from "../sources/queue.ts";
import {
  type AsyncReader,
  type Awaitable,
  END,
  type FailureListener,
  INTERRUPT,
  type Stop,
  WHEN_FAILED,
} from "../sources/reader.ts";
import { JobSignals } from "./job-signals.ts";

const SOON = /* @__PURE__ */ Promise.resolve();

export interface Work {
  readonly block: (value: unknown, signal: AbortSignal) => unknown;
  readonly concurrency: number;
  readonly ordered: boolean;
  /** A reply may be a source, so its job lasts until that has been read, and one that never is must be closed. */
  readonly spreads: boolean;
}

/** A value with its block's reply. */
export interface Job {
  readonly value: unknown;
  readonly controller: AbortController;
  reply: unknown;
  isDone: boolean;
}

/**
 * Calls a block for several values of a chain at once, and is read for the finished {@link Job}s. A failure goes
 * straight to the run that reads it, which interrupts it along with all else, unless it lets an error that was read
 * ahead wait its turn.
 */
export class Pool implements AsyncReader {
  private readonly upstream: AsyncRun;
  private readonly receiver: Waiter;
  private readonly signals: JobSignals;
  /** In the order they will be handed over: as started if `ordered`, and otherwise as finished. */
  private readonly jobs = new Queue<Job>();
  private handedOver: Job | undefined = undefined;
  private running = 0;
  /** Started and not yet handed over. */
  private held = 0;
  private isReading = false;
  private isExhausted = false;
  private readFailure: Failure | undefined = undefined;
  private willFill = false;
  private waiter: Promised<IteratorResult<unknown>> | undefined = undefined;
  private onFailure: FailureListener = ignore;
  /** Set when the pool is interrupted, and resolved once nothing runs. */
  private drained: Promised<void> | undefined = undefined;
  private lateJump: unknown = undefined;

  constructor(
    plan: Plan,
    private readonly work: Work,
  ) {
    this.signals = new JobSignals(work.block);
    this.upstream = new AsyncRun(plan, { isNamed: true });
    this.receiver = { resolve: (next) => this.start(next), reject: (error) => this.failReading(error) };
    this.upstream[WHEN_FAILED](this.fail);
  }

  [WHEN_FAILED](listener: FailureListener): void {
    this.onFailure = listener;
  }

  next(): Awaitable<IteratorResult<unknown>> {
    if (this.work.spreads && this.handedOver) this.signals.release(this.handedOver.controller);
    const ready = this.takeReady();
    if (ready) {
      this.fillSoon();
      return ready;
    }
    this.waiter = new Promised();
    const { promise } = this.waiter;
    this.fill();
    return promise;
  }

  /** Starts nothing more, signals what runs, and waits for that to end and the upstream to close. */
  async [INTERRUPT](stop: Stop): Promise<void> {
    this.drained = new Promised();
    if (this.running === 0) this.drained.resolve();
    const closing = this.upstream[INTERRUPT](stop);
    this.signals.abort(stop.reason);
    for (let job = this.jobs.shift(); job; job = this.jobs.shift()) this.discard(job.reply);
    await allEnded([closing, this.drained.promise]).finally(() => rethrowJump(this.lateJump));
  }

  /** Finished jobs may wait for a slow one, or for the reader, but fewer than may run: with one, none is read ahead. */
  private fill(): void {
    const { concurrency } = this.work;
    const inHand = this.held + (this.waiter ? 0 : 1);
    const isFull = this.running >= concurrency || inHand >= concurrency * 2 - 1;
    if (isFull || this.isReading || this.isExhausted || this.drained) return;
    this.isReading = true;
    this.upstream.request(this.receiver);
  }

  /** Fills once the reader has had its turn, in which it may leave. */
  private fillSoon(): void {
    if (this.willFill) return;
    this.willFill = true;
    SOON.then(this.fillNow);
  }

  private readonly fillNow = (): void => {
    this.willFill = false;
    this.fill();
  };

  private start(next: IteratorResult<unknown>): void {
    this.isReading = false;
    if (this.drained) return;
    if (next.done) this.isExhausted = true;
    else this.run({ value: next.value, controller: this.signals.take(), reply: undefined, isDone: false });
    this.proceed();
  }

  private failReading(error: unknown): void {
    if (isJump(error)) this.fail(error, true);
    this.readFailure = { error };
    this.start(END);
  }

  private run(job: Job): void {
    const { block, ordered, spreads } = this.work;
    const succeed = (reply: unknown): void => {
      this.leave();
      if (spreads) holdReply(reply);
      else this.signals.release(job.controller);
      job.reply = reply;
      job.isDone = true;
      if (this.drained) this.discard(reply);
      else if (!ordered) this.jobs.push(job);
      this.proceed();
    };
    const fail = (error: unknown): void => {
      this.leave();
      this.fail(error, true);
    };
    this.running++;
    this.held++;
    if (ordered) this.jobs.push(job);
    try {
      const reply = block(job.value, job.controller.signal);
      if (isThenable(reply)) Promise.resolve(reply).then(succeed, fail);
      else succeed(reply);
    } catch (error) {
      fail(error);
    }
  }

  private leave(): void {
    if (--this.running === 0) this.drained?.resolve();
  }

  private discard(reply: unknown): void {
    if (this.work.spreads) discardReply(reply);
  }

  private readonly fail: FailureListener = (error, isUrgent) => {
    if (!this.drained) this.onFailure(error, isUrgent);
    else if (isJump(error)) this.lateJump ??= error;
  };

  private takeReady(): Awaitable<IteratorResult<unknown>> | undefined {
    if (!this.jobs.first?.isDone) return this.isExhausted && this.held === 0 ? this.ending() : undefined;
    this.held--;
    this.handedOver = this.jobs.shift();
    return { done: false, value: this.handedOver };
  }

  private ending(): Awaitable<IteratorResult<unknown>> {
    return this.readFailure ? Promise.reject(this.readFailure.error) : END;
  }

  private proceed(): void {
    const ready = this.waiter && this.takeReady();
    if (ready) {
      this.waiter?.resolve(ready);
      this.waiter = undefined;
    }
    // With no bound, an endless source would never let the reader have a turn.
    if (ready || this.work.concurrency === Infinity) this.fillSoon();
    else this.fill();
  }
}
