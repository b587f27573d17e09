import { closeAll, closeAndThrow, closeIterator } from "@blockwise/control/internal";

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
    closeAll(this.#stack.splice(0).reverse(), closeIterator);
  }

  /** Closes all and throws again; an error wins over a failure to close. */
  closeAndThrow(thrown: unknown): never {
    return closeAndThrow(thrown, (all) => all.close(), this);
  }
}
