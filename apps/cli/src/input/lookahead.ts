/** Lets a reader look at the start of a stream, taking no more than it needs, and then read it from the top. */
export class Lookahead<T> {
  readonly seen: T[] = [];
  readonly #rest: Generator<T>;

  constructor(items: Generator<T>) {
    this.#rest = items;
  }

  /** Adds one item to `seen`; false at the end. */
  more(): boolean {
    const step = this.#rest.next();
    if (!step.done) this.seen.push(step.value);
    return !step.done;
  }

  *all(): Generator<T> {
    try {
      yield* this.seen.splice(0);
      yield* this.#rest;
    } finally {
      this.#rest.return(undefined);
    }
  }
}
