/** The depth of a call made now, if a traced call is on the stack. */
let depthOnStack: number | undefined;

/**
 * Decides how deep each call of one log is. The stack tells, until an `await`. After one, JavaScript does not say who
 * is calling, so a call goes under the waiting calls as far as they form a single line, and never under one of several.
 */
export class CallDepths {
  /** How many async calls at each depth may have resumed. */
  readonly #waiting: number[] = [];
  /** Async calls that began in this tick. They cannot have resumed yet, so the next call is not theirs. */
  readonly #fresh = new Set<{ readonly depth: number }>();
  #isTickQueued = false;

  /** The depth of a call that starts now. */
  next(): number {
    if (depthOnStack !== undefined) return depthOnStack;
    let depth = 0;
    while (this.#waiting[depth] === 1) depth++;
    return depth;
  }

  /** Runs the synchronous part of a call. */
  run(depth: number, body: () => unknown): unknown {
    // Queued before the body runs, so as to come before whatever its first `await` queues.
    if (!this.#isTickQueued) queueMicrotask(() => this.#tick());
    this.#isTickQueued = true;
    const outer = depthOnStack;
    depthOnStack = depth + 1;
    try {
      return body();
    } finally {
      depthOnStack = outer;
    }
  }

  /** Counts a call as waiting until the function that this returns is called. */
  wait(depth: number): () => void {
    const call = { depth };
    this.#fresh.add(call);
    return () => {
      if (!this.#fresh.delete(call)) this.#count(depth, -1);
    };
  }

  #tick(): void {
    this.#isTickQueued = false;
    for (const { depth } of this.#fresh) this.#count(depth, 1);
    this.#fresh.clear();
  }

  #count(depth: number, change: number): void {
    this.#waiting[depth] = (this.#waiting[depth] ?? 0) + change;
  }
}
