import { badArgument, matcher } from "@blockwise/values/internal";
import { type Operator, operator } from "../../engine/operator.ts";
import { defer } from "../host.ts";
import type { Deferred, Kind, Matching } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { cutAfter, cutBefore, type Gathering, gatherUnless, lastRun, startGathering } from "./run-of-values.ts";

export interface SliceAtMethods<T, K extends Kind> {
  /**
   * The elements in runs, each beginning at one that matches a pattern or a block.
   * @ruby slice_before
   * @example
   * from(["# a", "1", "# b", "2"]).sliceBefore(/^#/).toArray(); // => [["# a", "1"], ["# b", "2"]]
   */
  sliceBefore(pattern: Matching<T>): Deferred<K, T[]>;
  /**
   * The elements in runs, each ending at one that matches a pattern or a block.
   * @ruby slice_after
   * @example
   * from(["Go", "on.", "Stop."]).sliceAfter(/\.$/).toArray(); // => [["Go", "on."], ["Stop."]]
   */
  sliceAfter(pattern: Matching<T>): Deferred<K, T[]>;
}

const gathering = { start: startGathering, judges: true, flush: lastRun };

export const slicingBefore = operator<Gathering>(gathering, {
  name: "sliceBefore",
  keep: gatherUnless,
  emit: cutBefore,
});

export const slicingAfter = operator<Gathering>(gathering, {
  name: "sliceAfter",
  keep: (state, value, reply) => {
    state.run.push(value);
    return reply;
  },
  emit: cutAfter,
});

function sliceAt(host: Host, op: Operator, args: unknown[]): unknown {
  if (args.length !== 1) throw badArgument(op.name, "one pattern or block", args);
  return defer(host, op, matcher(args[0]));
}

function sliceBefore(this: Host, ...args: unknown[]): unknown {
  return sliceAt(this, slicingBefore, args);
}

function sliceAfter(this: Host, ...args: unknown[]): unknown {
  return sliceAt(this, slicingAfter, args);
}

export const SliceAtMethods = { sliceBefore, sliceAfter };
