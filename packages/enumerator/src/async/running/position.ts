import { StopIteration } from "@blockwise/control";
import type { Plan } from "../../engine/plan.ts";
import { AsyncRun } from "./async-run.ts";

/** Where an async enumerator's `next` and `peek` have got to. */
export class AsyncPosition {
  private run: AsyncRun | undefined = undefined;
  private ahead: Promise<unknown> | undefined = undefined;
  private fed: { readonly value: unknown } | undefined = undefined;
  /** What the producer returned; only the first read past the end is told. */
  private outcome: unknown = undefined;
  private closing: Promise<void> | undefined = undefined;

  constructor(private readonly plan: Plan) {}

  next(): Promise<unknown> {
    const next = this.peek();
    this.ahead = undefined;
    return next;
  }

  peek(): Promise<unknown> {
    this.ahead ??= this.read();
    return this.ahead;
  }

  feed(value: unknown): void {
    if (this.fed) throw new TypeError("feed value already set; call next before feeding again");
    this.fed = { value };
  }

  /** Calls that overlap all wait for the same closing. */
  close(): Promise<void> | undefined {
    const { run } = this;
    this.startOver();
    if (run) {
      this.closing = run.leave().finally(() => {
        this.closing = undefined;
      });
    }
    return this.closing;
  }

  private read(): Promise<unknown> {
    // A value fed before the first `next` waits for the first yield.
    const reply = this.run && this.fed?.value;
    if (this.run) this.fed = undefined;
    this.run ??= new AsyncRun(this.plan);
    const { run } = this;
    return run.next(reply).then(
      ({ done, value }) => {
        if (!done) return value;
        if (this.run !== run) throw new StopIteration(undefined, value);
        if (value !== undefined) this.outcome = value;
        throw new StopIteration(undefined, this.outcome);
      },
      (error) => {
        // As in Ruby, a cursor starts over after an error.
        if (this.run === run) this.startOver();
        throw error;
      },
    );
  }

  private startOver(): void {
    this.run = undefined;
    this.ahead = undefined;
    this.fed = undefined;
    this.outcome = undefined;
  }
}
