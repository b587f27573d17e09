import type { Lazy } from "../../collections/lazy.ts";
import type { Deferred, Kind } from "../kinds.ts";
import { FORM, type Host } from "../protocol.ts";

export interface LazyMethods<T, K extends Kind> {
  /**
   * The same elements as a chain that runs nothing, and reads nothing, until a result is asked for.
   * @ruby lazy
   * @example
   * range(1).lazy().map((n) => n * n).select((n) => n % 2 === 1).first(3); // => [1, 9, 25]
   */
  lazy(): K["isEager"] extends true ? Lazy<T> : Deferred<K, T>;
}

function lazy(this: Host): unknown {
  return this[FORM].lazy(this);
}

export const LazyMethods = { lazy };
