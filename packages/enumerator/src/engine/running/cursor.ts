import { closeAll, closeAndThrow, closeIterator } from "@blockwise/control/internal";
import { originOf, outcomeOf, type Plan } from "../plan.ts";
import { type Feed, Pull } from "./pull.ts";
import { closeStages, isNothing, NOTHING } from "./run.ts";

/** A chain as a JavaScript iterator. What is given to `next` is the reply to the value before. */
export class Cursor extends Pull<Iterator<unknown>> implements Iterator<unknown> {
  private returned: unknown = undefined;
  private closed = false;

  constructor(plan: Plan, nested = false) {
    super(plan, nested, false);
  }

  next(reply?: unknown): IteratorResult<unknown> {
    const value = this.read(reply);
    const done = isNothing(value);
    return { done, value: done ? this.outcome() : value } as IteratorResult<unknown>;
  }

  /** The next value, or `NOTHING`. */
  read(reply?: unknown): unknown {
    if (this.closed) return NOTHING;
    try {
      for (let feed = this.currentFeed(); feed; feed = this.currentFeed()) {
        const { index, items } = feed;
        let value: unknown = NOTHING;
        if (this.halted < index) {
          if (!items) value = this.pull(feed, reply);
          else if (feed.at < items.length) value = items[feed.at++];
        }
        if (isNothing(value)) closeIterator(this.feeds.pop()?.reader);
        else value = this.advance(index, value);
        if (!isNothing(value)) return value;
      }
    } catch (error) {
      this.throw(error);
    }
    this.return();
    return NOTHING;
  }

  outcome(): unknown {
    return outcomeOf(this.plan, this.returned);
  }

  return(value?: unknown): IteratorResult<unknown> {
    if (!this.closed) {
      this.closed = true;
      // Innermost first, and then the stages.
      const readers = this.feeds.splice(0).map((feed) => feed.reader);
      closeAll([...readers.reverse(), { return: () => closeStages(this) }], closeIterator);
    }
    return { done: true, value };
  }

  /** Closes the chain, as a generator that catches nothing would, so that `yield*` hands the error on. */
  throw(error?: unknown): IteratorResult<unknown> {
    return closeAndThrow(error, closeIterator, this);
  }

  private pull(feed: Feed<Iterator<unknown>>, reply: unknown): unknown {
    const reader = feed.reader ?? this.open(feed);
    // An iterator that ends or fails has closed itself.
    feed.reader = undefined;
    const next = reader.next(this.echoes ? reply : undefined);
    if (next.done) {
      if (feed.index === 0) this.returned = next.value;
      return NOTHING;
    }
    feed.reader = reader;
    return next.value;
  }

  private open({ plan }: Feed<Iterator<unknown>>): Iterator<unknown> {
    if (plan) return new Cursor(plan, true);
    const { source, arg } = originOf(this.plan);
    return source.open(arg);
  }
}

/** It has `Symbol.iterator`, and `map`, `take` and the other helpers where the runtime has them. */
const ITERATOR_PROTOTYPE = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** A cursor for other people's code, which gets to see neither the plan nor the run. */
export function iteratorOver(plan: Plan, nested?: boolean): IterableIterator<unknown> {
  const cursor = new Cursor(plan, nested);
  const iterator: IterableIterator<unknown> = Object.create(ITERATOR_PROTOTYPE);
  iterator.next = (reply) => cursor.next(reply);
  iterator.return = (value) => cursor.return(value);
  iterator.throw = (error) => cursor.throw(error);
  return iterator;
}
