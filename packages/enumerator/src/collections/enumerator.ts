import { inspect } from "@blockwise/values";
import { type Plan, sizeOf } from "../engine/plan.ts";
import { LOGGED, showPlan } from "../engine/shown.ts";
import type { EnumeratorMethods } from "../operators/index.ts";
import type { EachMethods } from "../operators/iterating/each.ts";
import type { Eager, Kind } from "../operators/kinds.ts";
import { PLAN, planOfHost } from "../operators/protocol.ts";
import { Enumerable } from "./enumerable.ts";
import { Position } from "./position.ts";

export interface Enumerator<out T, out K extends Kind = Eager> extends EnumeratorMethods<T, K>, Disposable {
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
  declare readonly _plan: Plan | undefined;
  /** @internal The collection that this only shows in another form, as after `lazy()` or `eager()`. */
  declare readonly _viewed: unknown;
  /** @internal */
  declare _position: Position | undefined;

  /** Enumerators are made by `from`, `enumerator`, `range` and their kin. */
  constructor(notForUsers: never);
  /** @internal */
  constructor(plan: Plan | undefined, viewed?: unknown);
  constructor(plan: Plan | undefined, viewed?: unknown) {
    super();
    if (typeof plan === "function") throw new TypeError("Ruby's Enumerator.new is enumerator(block) here");
    this._plan = plan;
    this._viewed = viewed;
    this._position = undefined;
  }

  /** @internal */
  [PLAN](): Plan {
    return this._plan as Plan;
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
   * Makes `next` start over, and calls the `rewind` of the object being enumerated if it has one.
   * @ruby rewind
   * @example
   * const letters = from(["a", "b"]);
   * [letters.next(), letters.rewind().next()]; // => ["a", "a"]
   */
  rewind(): this {
    this.close();
    const plan = this._plan;
    const receiver = plan?.prev ? undefined : (plan?.receiver as { rewind?: unknown } | undefined);
    if (!(receiver instanceof Enumerator) && typeof receiver?.rewind === "function") receiver.rewind();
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
    const position = this._position;
    this._position = undefined;
    position?.close();
  }

  /**
   * The chain as Ruby would show it, without running it.
   * @ruby inspect
   * @example
   * range(1, 3).eachSlice(2).inspect(); // => "#<Enumerator: 1..3:each_slice(2)>"
   */
  inspect(): string {
    const viewed = this._viewed;
    return viewed ? `#<Enumerator: ${inspect(viewed)}:each>` : showPlan(planOfHost(this));
  }

  override toString(): string {
    return this.inspect();
  }

  /** @internal */
  [LOGGED](): string {
    return this.inspect();
  }
}

function positionOf(enumerator: Enumerator<unknown, Kind>): Position {
  enumerator._position ??= new Position(planOfHost(enumerator));
  return enumerator._position;
}
