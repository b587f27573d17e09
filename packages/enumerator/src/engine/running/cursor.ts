import { closeAll, closeAndThrow, closeIterator } from "@blockwise/control/internal";
import { type Origin, originOf, outcomeOf, type Plan } from "../plan.ts";
import { type Feed, Pull } from "./pull.ts";
import { closeStages, isNothing, NOTHING } from "./run.ts";

type Closable = Parameters<typeof closeIterator>[0];

/** A chain as a JavaScript iterator. What is given to `next` is the reply to the value before. */
export class Cursor extends Pull<Iterator<unknown>> implements Iterator<unknown> {
  private returned: unknown = undefined;
  private closed = false;

  /** A chain that was spread feeds the stage at `entry` of an `outer` run, which reads it in place. */
  constructor(
    plan: Plan,
    nested = false,
    private readonly outer?: Cursor,
    private readonly entry = 0,
  ) {
    super(plan, nested, false);
  }

  next(reply?: unknown): IteratorResult<unknown> {
    const value = this.read(reply);
    const done = isNothing(value);
    return { done, value: done ? this.outcome() : value } as IteratorResult<unknown>;
  }

  /** The next value, or `NOTHING`. It goes down into nested chains and back up in one loop, so any depth is safe. */
  read(reply?: unknown): unknown {
    if (this.closed) return NOTHING;
    try {
      for (let run: Cursor | undefined = this; run; ) {
        const feed: Feed<Iterator<unknown>> | undefined = run.currentFeed();
        if (!feed) {
          run.return();
          run = run.outer;
          run?.feeds.pop();
          continue;
        }
        const { index, items, plan } = feed;
        let value: unknown = NOTHING;
        if (run.halted < index) {
          if (plan) {
            feed.reader ??= new Cursor(plan, true, run, index);
            run = feed.reader as Cursor;
            continue;
          }
          if (!items) value = run.pull(feed, this.echoes ? reply : undefined);
          else if (feed.at < items.length) value = items[feed.at++];
        }
        if (isNothing(value)) closeIterator(run.feeds.pop()?.reader);
        else value = run.advance(index, value);
        while (!isNothing(value)) {
          if (!run.outer) return value;
          value = run.outer.advance(run.entry, value);
          run = run.outer as Cursor;
        }
      }
    } catch (error) {
      this.throw(error);
    }
    return NOTHING;
  }

  outcome(): unknown {
    return outcomeOf(this.plan, this.returned);
  }

  return(value?: unknown): IteratorResult<unknown> {
    const open: Closable[] = [];
    // Innermost first, and each run's stages after its feeds.
    for (const pending: Closable[] = [this]; pending.length > 0; ) {
      const next = pending.pop();
      if (!(next instanceof Cursor)) open.push(next);
      else if (!next.closed) {
        next.closed = true;
        pending.push({ return: () => closeStages(next) }, ...next.feeds.splice(0).map((feed) => feed.reader));
      }
    }
    closeAll(open, closeIterator);
    return { done: true, value };
  }

  /** Closes the chain, as a generator that catches nothing would, so that `yield*` hands the error on. */
  throw(error?: unknown): IteratorResult<unknown> {
    return closeAndThrow(error, closeIterator, this);
  }

  private pull(feed: Feed<Iterator<unknown>>, reply: unknown): unknown {
    const reader = feed.reader ?? openOrigin(originOf(this.plan));
    // An iterator that ends or fails has closed itself.
    feed.reader = undefined;
    const next = reader.next(reply);
    if (next.done) {
      this.returned = next.value;
      return NOTHING;
    }
    feed.reader = reader;
    return next.value;
  }
}

function openOrigin({ source, arg }: Origin): Iterator<unknown> {
  return source.open(arg);
}

/** It has `Symbol.iterator`, and `map`, `take` and the other helpers where the runtime has them. */
const ITERATOR_PROTOTYPE = /* @__PURE__ */ (() => Object.getPrototypeOf(Object.getPrototypeOf([].values())))();

/** A cursor for other people's code, which gets to see neither the plan nor the run. */
export function iteratorOver(plan: Plan, nested?: boolean): IterableIterator<unknown> {
  const cursor = new Cursor(plan, nested);
  const iterator: IterableIterator<unknown> = Object.create(ITERATOR_PROTOTYPE);
  iterator.next = (reply) => cursor.next(reply);
  iterator.return = (value) => cursor.return(value);
  iterator.throw = (error) => cursor.throw(error);
  return iterator;
}
