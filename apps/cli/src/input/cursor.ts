import type { Place } from "../errors/errors.ts";
import { type Batch, recordAt } from "./batch.ts";

const NOTHING: Batch = { file: "", items: [], lineOf: () => 0 };

/** One pass over the records of some batches. Not a generator, because this `next` can be inlined into a chain's loop. */
export class Cursor implements IterableIterator<unknown> {
  isClosed = false;
  readonly #batches: Iterator<Batch>;
  readonly #onAdvance: () => void;
  #batch = NOTHING;
  #index = 0;
  #length = 0;

  constructor(batches: Iterator<Batch>, onAdvance: () => void) {
    this.#batches = batches;
    this.#onAdvance = onAdvance;
  }

  /** Where the latest record came from; undefined before the first and after the end. */
  get place(): Place | undefined {
    return this.#index === 0 ? undefined : { file: this.#batch.file, line: this.#batch.lineOf(this.#index - 1) };
  }

  next(): IteratorResult<unknown> {
    const done = this.#index >= this.#length && !this.#advance();
    return { done, value: done ? undefined : recordAt(this.#batch, this.#index++) };
  }

  /** Hands every record that is left to the block. */
  drain(block: (record: unknown) => unknown): void {
    while (this.#index < this.#length || this.#advance()) block(recordAt(this.#batch, this.#index++));
  }

  /** Closes the cursor and forgets its place. */
  leave(): void {
    this.#index = 0;
    this.return();
  }

  return(): IteratorResult<unknown> {
    this.isClosed = true;
    this.#length = 0;
    this.#batches.return?.();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }

  #advance(): boolean {
    this.#index = 0;
    this.#length = 0;
    while (this.#length === 0) {
      const step = this.#batches.next();
      if (step.done) return false;
      this.#batch = step.value;
      this.#length = step.value.items.length;
    }
    this.#onAdvance();
    return true;
  }
}
