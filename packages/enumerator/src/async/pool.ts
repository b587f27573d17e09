import { isThenable } from "@blockwise/values/internal";
import type { Plan } from "../engine/plan.ts";
import { AsyncRun } from "./async-run.ts";
import { ending } from "./closing.ts";
import { type Failure, Promised } from "./promised.ts";
import { Queue } from "./queue.ts";
import { type AsyncReader, type Awaitable, END } from "./reader.ts";

export type Task = (value: unknown, signal: AbortSignal) => unknown;

/** A value with its block's reply. */
export interface Job {
  readonly value: unknown;
  reply: unknown;
  isDone: boolean;
}

/** Calls a block for several values of a chain at once, and is read for the finished {@link Job}s. */
export class Pool implements AsyncReader {
  readonly interruptible = true;
  private readonly upstream: AsyncRun;
  /** In the order they will be handed over: as started if `ordered`, and otherwise as finished. */
  private readonly jobs = new Queue<Job>();
  private readonly controllers = new Set<AbortController>();
  private shared: AbortController | undefined = undefined;
  private running = 0;
  /** Started and not yet handed over. */
  private held = 0;
  private isReading = false;
  private isExhausted = false;
  private failure: Failure | undefined = undefined;
  private waiter: Promised<IteratorResult<unknown>> | undefined = undefined;
  private idle: Promised<void> | undefined = undefined;
  private stopped: Promise<unknown> | undefined = undefined;

  constructor(
    plan: Plan,
    private readonly block: Task,
    private readonly concurrency: number,
    private readonly ordered: boolean,
  ) {
    this.upstream = new AsyncRun(plan);
  }

  next(): Awaitable<IteratorResult<unknown>> {
    const ready = this.takeReady();
    this.fill();
    if (ready) return ready;
    this.waiter = new Promised();
    const { promise } = this.waiter;
    this.wake();
    return promise;
  }

  /** Starts nothing more, signals what runs, and waits for that to end and the upstream to close. */
  return(reason?: unknown): Promise<unknown> {
    if (this.stopped) return this.stopped;
    this.idle = new Promised();
    if (this.running === 0) this.idle.resolve();
    const { promise } = this.idle;
    this.stopped = this.upstream.return(reason).finally(() => promise);
    for (const controller of this.controllers) controller.abort(reason);
    return this.stopped;
  }

  /** Finished jobs may wait for a slow one, or for the reader, but only as many as may run. */
  private fill(): void {
    const isFull = this.running >= this.concurrency || this.held >= this.concurrency * 2;
    if (isFull || this.isReading || this.isExhausted || this.stopped) return;
    this.isReading = true;
    this.upstream.next().then(this.start, this.fail);
  }

  private readonly start = (next: IteratorResult<unknown>): void => {
    this.isReading = false;
    if (this.stopped) return;
    if (next.done) this.isExhausted = true;
    else this.run({ value: next.value, reply: undefined, isDone: false });
    this.fill();
    this.wake();
  };

  private run(job: Job): void {
    const controller = this.controllerForJob();
    const leave = (): void => {
      if (controller !== this.shared) this.controllers.delete(controller);
      if (--this.running === 0) this.idle?.resolve();
    };
    const succeed = (reply: unknown): void => {
      leave();
      if (this.stopped) return;
      job.reply = reply;
      job.isDone = true;
      if (!this.ordered) this.jobs.push(job);
      this.fill();
      this.wake();
    };
    const fail = (error: unknown): void => {
      leave();
      this.fail(error);
    };
    this.running++;
    this.held++;
    if (this.ordered) this.jobs.push(job);
    try {
      const reply = this.block(job.value, controller.signal);
      if (isThenable(reply)) Promise.resolve(reply).then(succeed, fail);
      else succeed(reply);
    } catch (error) {
      fail(error);
    }
  }

  /**
   * A signal of its own keeps a job's listeners from piling up, and a finished job's result from being aborted.
   * It is slow to make, so blocks that name just one parameter share one.
   */
  private controllerForJob(): AbortController {
    if (this.shared) return this.shared;
    const controller = new AbortController();
    if (this.block.length === 1) this.shared = controller;
    this.controllers.add(controller);
    return controller;
  }

  private readonly fail = (error: unknown): void => {
    if (this.stopped) return;
    ending(this.return(error)).then(() => {
      this.failure = { error };
      this.wake();
    });
  };

  private takeReady(): IteratorResult<unknown> | undefined {
    if (!this.jobs.first?.isDone) return this.isExhausted && this.held === 0 ? END : undefined;
    this.held--;
    return { done: false, value: this.jobs.shift() };
  }

  private wake(): void {
    const { waiter } = this;
    const ready = waiter && this.takeReady();
    if (!waiter || !(ready || this.failure)) return;
    this.waiter = undefined;
    if (ready) waiter.resolve(ready);
    else waiter.reject(this.failure?.error);
    this.fill();
  }
}
