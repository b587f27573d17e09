import { type Nil, refuseAsync, requireFunction } from "@blockwise/values/internal";
import { enumerableOf } from "../inputs/source.ts";

/**
 * The block's first result that is neither nil nor `false`, reading no further than that.
 * @ruby lazy.filter_map.first
 * @example
 * mapDetect(["a", "b7", "c9"], (code) => code.match(/\d/)?.[0]); // => "7"
 */
export function mapDetect<T, R>(source: Iterable<T>, block: (element: T) => R): Exclude<R, Nil | false> | undefined {
  const elements = enumerableOf("mapDetect", source);
  requireFunction("mapDetect", refuseAsync("mapDetect", block));
  return elements.lazy().filterMap(block).first();
}
