import type { Plan } from "../../engine/plan.ts";
import { Pull } from "../../engine/running/pull.ts";
import { allEnded, closeReader, rethrowJump } from "../sources/closing.ts";
import { discardUnopened } from "../sources/origin.ts";
import { type Failure, ignore, Promised } from "../sources/promised.ts";
import { Queue } from "../sources/queue.ts";
import { type AsyncReader, END, type FailureListener, INTERRUPT, type Stop, WHEN_FAILED } from "../sources/reader.ts";
import { Deadline } from "./deadline.ts";
import { descend } from "./descend.ts";
import { listen, signalsOf, stopListening } from "./signals.ts";

/** A read that has no answer yet. */
export interface Waiter {
  /** What the source's paused `yield` returns. */
  reply?: unknown;
  resolve(next: IteratorResult<unknown>): void;
  reject(error: unknown): void;
}

/** What a run is to the run that reads it. */
export interface Role {
  /** It is the engine's own, and is not observed. */
  readonly isNested?: boolean;
  /** The reading run's chain names this one, and so sees to its signals and its unopened streams. */
  readonly isNamed?: boolean;
  /** The reading run takes over any source whose values this one would only pass on. */
  readonly handsOver?: boolean;
}

/**
 * How an async run ends, whatever the cause: it stops at once, closes everything, waits for a running block, and only
 * then answers its callers. They wait on promises of their own, so it can end while its loop is stuck in a read.
 */
export abstract class StoppableRun extends Pull<AsyncReader> {
  protected readonly waiters = new Queue<Waiter>();
  /** The reader whose `next` is being awaited, and what that returned. */
  protected reading: AsyncReader | undefined = undefined;
  protected pendingRead: unknown = undefined;
  /** The block's promise that is being awaited. */
  protected working: Promise<unknown> | undefined = undefined;
  /** The stages up to this one, and what feeds them, have been told to close. */
  protected closedThrough = -1;
  /** A failure to close, which counts only if there is no other. */
  protected unclosed: Failure | undefined = undefined;
  /** Set as the run ends, and resolved once all is closed. */
  protected ended: Promised<void> | undefined = undefined;
  /** What the next caller is told, unless there is a failure; later ones find the run done. */
  protected result: IteratorResult<unknown> = END;
  private failure: Failure | undefined = undefined;
  /** Every closing that has begun. */
  private closing: Promise<void> | undefined = undefined;
  private deadline: Deadline | undefined = undefined;
  private onFailure: FailureListener | undefined = undefined;
  private readonly signals: AbortSignal[];

  constructor(
    plan: Plan,
    protected readonly role: Role = {},
  ) {
    super(plan, role.isNested === true, true);
    this.signals = role.isNamed ? [] : signalsOf(plan);
    const aborted = this.signals.find((signal) => signal.aborted);
    if (aborted) this.fail(aborted.reason, true);
    else for (const signal of this.signals) listen(signal, this.abort);
  }

  /** Reactive stores wrap only what calls itself an Object, and a run tells its readers apart by identity. */
  get [Symbol.toStringTag](): string {
    return "Async Iterator";
  }

  abstract next(): Promise<IteratorResult<unknown>>;

  [WHEN_FAILED](listener: FailureListener): void {
    this.onFailure = listener;
  }

  /** Ends the run for the run that reads it, which may have put an earlier failure aside, but not one to close. */
  async [INTERRUPT]({ reason, deadline }: Stop): Promise<void> {
    deadline.catch(this.ownDeadline().reject);
    await descend(() => this.leave(reason));
    if (this.unclosed) throw this.unclosed.error;
  }

  /** Ends the run because its reader has left, which then hears of any failure to close. */
  async leave(reason?: unknown): Promise<void> {
    if (!this.ended) return this.windDown(reason).finally(() => this.answerWaiters());
    await this.ended.promise;
    const { failure } = this;
    this.failure = undefined;
    rethrowJump(failure?.error);
    if (failure && failure === this.unclosed) throw failure.error;
  }

  protected readonly fail: FailureListener = (error, isUrgent) => {
    if (this.ended) return;
    this.failure = { error };
    this.end(error);
    descend(() => this.onFailure?.(error, isUrgent));
  };

  /** Ends the run of its own accord. */
  protected end(reason?: unknown): void {
    if (this.ended) return;
    this.windDown(reason).then(
      () => this.answerWaiters(),
      (error) => {
        this.unclosed = { error };
        this.failure ??= this.unclosed;
        this.answerWaiters();
      },
    );
  }

  /** Closes whatever feeds the stages up to `index`, innermost first, and those stages. */
  protected closeThrough(index: number, reason?: unknown): Promise<void> {
    const stages = this.stages.slice(this.closedThrough + 1, index + 1);
    this.closedThrough = index;
    const closings: unknown[] = [this.closing];
    const close = (reader: AsyncReader): void => {
      const pendingRead = reader === this.reading ? () => this.pendingRead : undefined;
      closings.push(closeReader(reader, { reason, deadline: this.ownDeadline().promise }, pendingRead));
    };
    for (const feed of this.feeds.filter((each) => each.index <= index).reverse()) {
      const { reader } = feed;
      feed.reader = undefined;
      if (reader) close(reader);
      else discardUnopened(feed.plan);
    }
    for (const { op, state } of stages) {
      // The `close` of an async form's reader gives its run, to be closed here like any other.
      if (op.close) for (const run of [op.close(state)].flat()) if (run instanceof StoppableRun) close(run);
    }
    this.closing = allEnded(closings);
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

  /** Heard until all is closed, since a closing that began earlier may hang. */
  private readonly abort = (reason: unknown): void => {
    this.ownDeadline().start(reason);
    this.fail(reason, true);
  };

  private ownDeadline(): Deadline {
    this.deadline ??= new Deadline();
    return this.deadline;
  }

  private async windDown(reason: unknown): Promise<void> {
    this.ended = new Promised();
    this.halted = this.stages.length;
    const closing = this.closeThrough(this.halted, reason);
    if (!this.role.isNamed) discardUnopened(this.plan);
    await closing.catch(ignore);
    for (const signal of this.signals) stopListening(signal, this.abort);
    this.deadline?.clear();
    // Read only now: a block or a `finally` may be what ended the run, and have returned its promise since.
    await allEnded([this.working?.catch(rethrowJump), this.closing]);
  }
}
