import { type Failure, Promised } from "./promised.ts";
import { Queue } from "./queue.ts";
import type { Awaitable } from "./reader.ts";
import { markPromise } from "./waiting-promises.ts";

/** Carries pushed values to one reader. However it ends, the values before that are read first. */
export class Channel {
  private readonly values = new Queue<unknown>();
  private waiter: Promised<IteratorResult<unknown>> | undefined = undefined;
  private ending: Failure | IteratorReturnResult<unknown> | undefined = undefined;

  get unread(): number {
    return this.values.length;
  }

  get isWanted(): boolean {
    return this.waiter !== undefined;
  }

  push(value: unknown): void {
    if (this.waiter) this.takeWaiter().resolve({ done: false, value });
    else {
      markPromise(value);
      this.values.push(value);
    }
  }

  end(ending: Failure | IteratorReturnResult<unknown>): void {
    this.ending ??= ending;
    if (this.waiter) this.takeWaiter().resolve(this.next());
  }

  next(): Awaitable<IteratorResult<unknown>> {
    const { values, ending } = this;
    if (values.length > 0) return { done: false, value: values.shift() };
    if (ending) return "error" in ending ? Promise.reject(ending.error) : ending;
    this.waiter = new Promised();
    return this.waiter.promise;
  }

  private takeWaiter(): Promised<IteratorResult<unknown>> {
    const waiter = this.waiter as Promised<IteratorResult<unknown>>;
    this.waiter = undefined;
    return waiter;
  }
}
