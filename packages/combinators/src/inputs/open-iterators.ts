/** A stack of iterators that are in use, each of which is closed exactly once unless it ends or fails by itself. */
export class OpenIterators<T> {
  readonly #stack: Iterator<T>[] = [];

  get depth(): number {
    return this.#stack.length;
  }

  open(source: Iterable<T>): void {
    this.#stack.push(source[Symbol.iterator]());
  }

  /** Reads from the innermost iterator, and forgets it if that was its end. */
  next(): IteratorResult<T> {
    const iterator = this.#stack.pop() as Iterator<T>;
    const step = iterator.next();
    if (!step.done) this.#stack.push(iterator);
    return step;
  }

  /** Closes all, innermost first. If some fail, the rest are still closed and the first failure is raised. */
  close(): void {
    const failures = this.#closeAll();
    if (failures.length) throw failures[0];
  }

  /** Closes all and returns `error`, which wins over any failure to close, as in `for…of`. */
  closeAfter(error: unknown): unknown {
    this.#closeAll();
    return error;
  }

  #closeAll(): unknown[] {
    const failures: unknown[] = [];
    for (const iterator of this.#stack.splice(0).reverse()) {
      try {
        iterator.return?.();
      } catch (failure) {
        failures.push(failure);
      }
    }
    return failures;
  }
}
