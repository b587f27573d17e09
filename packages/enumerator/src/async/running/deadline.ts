import { CLOSING_GRACE } from "../sources/closing.ts";
import { ignore, Promised } from "../sources/promised.ts";
import { after } from "../sources/timing.ts";

/** When a run stops waiting for its sources to close: never, unless it is aborted. */
export class Deadline extends Promised<never> {
  private cancel: (() => void) | undefined = undefined;

  constructor() {
    super();
    this.promise.catch(ignore);
  }

  start(reason: unknown): void {
    if (this.cancel) return;
    const expire = (): void => this.reject(reason);
    this.cancel = after(CLOSING_GRACE, expire);
    // This one passes even if timers were faked before loading, but alone it would not keep a process alive.
    const timeout = globalThis.AbortSignal?.timeout?.(CLOSING_GRACE);
    timeout?.addEventListener("abort", expire);
  }

  clear(): void {
    this.cancel?.();
  }
}
