/** The signals that a pool hands to its block. */
export class JobSignals {
  private readonly live = new Set<AbortController>();
  private readonly shared: AbortController | undefined;

  /**
   * A signal of its own keeps a job's listeners from piling up, and a finished job's result from being aborted.
   * It is slow to make, so a block that names the element alone gets the same one each time.
   */
  constructor(block: { readonly length: number }) {
    this.shared = block.length === 1 ? new AbortController() : undefined;
  }

  take(): AbortController {
    if (this.shared) return this.shared;
    const controller = new AbortController();
    this.live.add(controller);
    return controller;
  }

  release(controller: AbortController): void {
    if (!this.shared) this.live.delete(controller);
  }

  abort(reason: unknown): void {
    this.shared?.abort(reason);
    for (const controller of this.live) controller.abort(reason);
  }
}
