import { Enumerable } from "@blockwise/enumerator";
import type { Place } from "../errors/errors.ts";
import type { Cursor } from "./cursor.ts";

/**
 * What `lines` and `rows` read. An iterator is closed in the same way after an error as after `first(2)`, so there is
 * also an `each`, which sees what was thrown.
 */
export class Records extends Enumerable<unknown> {
  readonly #open: () => Cursor;
  readonly #onThrow: (thrown: unknown, place: Place | undefined) => void;

  constructor(open: () => Cursor, onThrow: (thrown: unknown, place: Place | undefined) => void) {
    super();
    this.#open = open;
    this.#onThrow = onThrow;
  }

  override each(block: (record: unknown) => unknown): this {
    const cursor = this.#open();
    try {
      cursor.drain(block);
    } catch (thrown) {
      this.#onThrow(thrown, cursor.place);
      throw thrown;
    } finally {
      cursor.leave();
    }
    return this;
  }

  override [Symbol.iterator](): Cursor {
    return this.#open();
  }
}
