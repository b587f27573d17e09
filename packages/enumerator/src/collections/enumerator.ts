import { inspect } from "@blockwise/values";
import { Count, Origin, type Plan, type Source, sizeOf } from "../engine/plan.ts";
import { LOGGED, showPlan } from "../engine/shown.ts";
import type { ArrayMethods, EnumeratorMethods } from "../operators/index.ts";
import type { EachMethods } from "../operators/iterating/each.ts";
import type { Eager, Kind } from "../operators/kinds.ts";
import { counted } from "../sources/counted.ts";
import { indexed } from "../sources/indexed.ts";
import { PLAN, type Planned, planOfHost } from "../sources/protocol.ts";
import { Enumerable } from "./enumerable.ts";
import { Position } from "./position.ts";
import { hide, refuseJSON, sealed } from "./sealed.ts";

const POSITION: unique symbol = Symbol("position");

const timed: Source<Count> = { ...counted, describe: ({ length }) => `${length}:times` };

export interface Enumerator<out T, out K extends Kind = Eager>
  extends ArrayMethods<T, K>,
    EnumeratorMethods<T, K>,
    Disposable {
  each: EachMethods<T, K>["each"];
}

/**
 * A traversal that has not happened yet: run it with any Enumerable method, or step through it with `next`.
 * @ruby Enumerator
 * @example
 * from([1, 2]) instanceof Enumerator; // => true
 */
export class Enumerator<out T, out K extends Kind = Eager> extends Enumerable<T, K> {
  /** @internal */
  declare readonly blockwiseValues: readonly unknown[] | Count | undefined;
  /** @internal Its sealed plan, or a collection that it only shows in another form, as after `lazy()`. */
  declare readonly blockwiseChain: (() => Plan) | Planned | undefined;
  /** @internal */
  declare [POSITION]: (() => Position) | undefined;

  /** Enumerators are made by `from`, `enumerator`, `range` and their kin. */
  constructor(notForUsers: never);
  /** @internal */
  constructor(values: readonly unknown[] | Count | undefined, chain?: (() => Plan) | Planned);
  constructor(values: readonly unknown[] | Count | undefined, chain?: (() => Plan) | Planned) {
    super();
    if (typeof values === "function") refuseBlock();
    this.blockwiseValues = values;
    this.blockwiseChain = chain;
  }

  /** @internal */
  [PLAN](): Plan {
    const { blockwiseValues: values, blockwiseChain: chain } = this;
    if (chain) return typeof chain === "function" ? chain() : chain[PLAN]();
    // A range has a count too, but makes its own plan.
    return values instanceof Count
      ? new Origin(timed, values, values.length)
      : new Origin(indexed, values as unknown[], values);
  }

  override get size(): number | undefined {
    return sizeOf(planOfHost(this));
  }

  /**
   * The next value, or a `StopIteration` at the end.
   * @ruby next
   * @example
   * const letters = from(["a", "b"]);
   * [letters.next(), letters.next()]; // => ["a", "b"]
   * letters.next(); // throws StopIteration
   */
  next(): T {
    return positionOf(this).next() as T;
  }

  /**
   * The value that `next` will return, without moving on.
   * @ruby peek
   * @example
   * const letters = from(["a", "b"]);
   * [letters.peek(), letters.next()]; // => ["a", "a"]
   */
  peek(): T {
    return positionOf(this).peek() as T;
  }

  /**
   * Sets what the paused `yield` returns to its producer.
   * @ruby feed
   * @example
   * const mapping = from([1]).map();
   * mapping.feed(mapping.next() * 10);
   * loop(() => void mapping.next()); // => [10]
   */
  feed(value: unknown): void {
    positionOf(this).feed(value);
  }

  /**
   * Makes `next` start over, and calls the `rewind` of the object being enumerated, or of each that a `chain` has reached.
   * @ruby rewind
   * @example
   * const letters = from(["a", "b"]);
   * [letters.next(), letters.rewind().next()]; // => ["a", "a"]
   */
  rewind(): this {
    this.close();
    const plan = (this.blockwiseChain ?? this.blockwiseValues) && planOfHost(this);
    const sources = plan?.prev
      ? plan.op.about.rewinds?.(plan.arg)
      : plan?.receiver instanceof Enumerator
        ? []
        : [plan?.receiver];
    for (const source of (sources ?? []) as ({ rewind?: unknown } | undefined)[]) {
      if (typeof source?.rewind === "function") source.rewind();
    }
    return this;
  }

  /**
   * Releases whatever `next` and `peek` hold open, as `using` does; a later `next` starts over.
   * @example
   * let isOpen = true;
   * const ids = from(function* () {
   *   try { yield 1; } finally { isOpen = false; }
   * });
   * ids.next();
   * ids.close();
   * isOpen; // => false
   */
  close(): void {
    const position = this[POSITION];
    if (!position) return;
    this[POSITION] = undefined;
    position().close();
  }

  /**
   * The chain as Ruby would show it, without running it.
   * @ruby inspect
   * @example
   * range(1, 3).eachSlice(2).inspect(); // => "#<Enumerator: 1..3:each_slice(2)>"
   */
  inspect(): string {
    const viewed = viewedIn(this);
    return viewed ? `#<Enumerator: ${inspect(viewed)}:each>` : showPlan(planOfHost(this));
  }

  override toString(): string {
    return this.inspect();
  }

  /**
   * Makes `JSON.stringify` raise a `TypeError`: a chain has no values until it is run. A range gives its text.
   * @example
   * JSON.stringify(from([1, 2]).lazy()); // throws TypeError
   * JSON.stringify(range(1, 2)); // => "\"1..2\""
   */
  toJSON(key?: string): unknown {
    return refuseJSON(key, "Enumerator");
  }

  /** @internal */
  [LOGGED](): string {
    return this.inspect();
  }
}

function positionOf(enumerator: Enumerator<unknown, Kind>): Position {
  return (enumerator[POSITION] ?? hide(enumerator, POSITION, sealed(new Position(planOfHost(enumerator)))))();
}

export function enumeratorOver<T>(plan: Plan): Enumerator<T> {
  return new Enumerator(undefined, sealed(plan));
}

export function viewedIn({ blockwiseChain: chain }: Enumerator<unknown, Kind>): unknown {
  return typeof chain === "object" ? chain : undefined;
}

function refuseBlock(): never {
  throw new TypeError("Ruby's Enumerator.new is enumerator(block) here");
}
