import { watchWhile } from "../engine/observing/observe.ts";
import type { Observer } from "../engine/observing/reporter.ts";
import { settings } from "../engine/settings.ts";
import { from } from "./creating/from.ts";
import { times } from "./creating/times.ts";
import { range } from "./range/range.ts";

/**
 * Runs `body`, telling `observer` what each stage of each chain does; chains run inside blocks are left out.
 * @example
 * const dropped: unknown[] = [];
 * observe(({ type, value }) => type === "drop" && dropped.push(value), () => range(1, 4).select((n) => n > 2));
 * dropped; // => [1, 2]
 */
export function observe<Result>(observer: Observer, body: () => Result): Result {
  settings.sources = { from, range, times };
  return watchWhile(observer, body);
}
