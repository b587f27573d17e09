import { badArgument, isNil } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { Count, Origin, Step } from "../../engine/plan.ts";
import { counted } from "../../sources/counted.ts";
import { stepOn } from "../host.ts";
import { deferOrEach } from "../iterating/each.ts";
import type { Deferred, Kind, Result } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface CycleMethods<T, K extends Kind> {
  /**
   * The elements over and over, `times` times or for ever; the source is read once.
   * @ruby cycle
   * @example
   * from(["tick", "tock"]).cycle().first(3); // => ["tick", "tock", "tick"]
   */
  cycle(times?: number): Deferred<K, T>;
  cycle(block: OneArgument<(value: T) => unknown, UseEachWithIndex>): Result<K, undefined>;
  cycle(times: number | undefined, block: OneArgument<(value: T) => unknown, UseEachWithIndex>): Result<K, undefined>;
}

export const repeating = operator<unknown[], unknown[]>({
  name: "cycle",
  start: (values) => values,
  emit: (values) => values,
  spreads: true,
});

export const cycling = operator<{ readonly values: unknown[]; readonly times: number }, number | undefined>({
  name: "cycle",
  start: (times = Infinity) => ({ values: [], times }),
  keep: (state, value) => state.times === 1 || state.values.push(value),
  done: (state) => state.times <= 0,
  flush: ({ values, times }) => {
    const passes = new Origin(counted, new Count(0, 1, values.length > 0 ? times - 1 : 0));
    return new Step(passes, repeating, undefined, values);
  },
  about: { size: (size, times = Infinity) => (size > 0 && times > 0 ? size * times : 0) },
});

function cycle(this: Host, times?: unknown, block?: Block): unknown {
  if (typeof times === "function") return cycle.call(this, undefined, times as Block);
  if (!isNil(times) && !Number.isInteger(times)) throw badArgument("cycle", "an integer, or nothing for ever", times);
  return deferOrEach(this, stepOn(this, cycling, undefined, times ?? undefined), block);
}

export const CycleMethods = { cycle };
