import { inspect } from "@blockwise/values";
import { showPlan } from "../engine/shown.ts";
import type { Deferring } from "../operators/kinds.ts";
import { planOfHost } from "../sources/protocol.ts";
import { Enumerator, viewedIn } from "./enumerator.ts";

export interface Lazy<out T> {
  /**
   * Runs the chain, and returns its values in a new array; the same function as `toArray`.
   * @ruby force
   * @example
   * range(1).lazy().take(2).force(); // => [1, 2]
   */
  force(): T[];
}

/**
 * An Enumerator whose `map`, `select` and their kin run nothing until a result is asked for.
 * @ruby Enumerator::Lazy
 * @example
 * range(1).lazy() instanceof Lazy; // => true
 */
export class Lazy<out T> extends Enumerator<T, Deferring> {
  /**
   * The same chain as a plain Enumerator, so that the next `map` or `select` runs at once.
   * @ruby eager
   * @example
   * range(1).lazy().take(2).eager().map((n) => -n); // => [-1, -2]
   */
  eager(): Enumerator<T> {
    return new Enumerator(undefined, this);
  }

  override inspect(): string {
    const viewed = viewedIn(this);
    return viewed ? `#<Enumerator::Lazy: ${inspect(viewed)}>` : showPlan(planOfHost(this), "Lazy");
  }
}
