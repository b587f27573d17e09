import { eql } from "@blockwise/values";
import { operator } from "../../engine/operator.ts";
import { folder } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface IncludesMethods<T, K extends Kind> {
  /**
   * Whether some element equals `value`.
   * @alias member
   * @ruby include?
   * @example
   * from([[1, 2], [3, 4]]).includes([3, 4]); // => true
   */
  includes(value: T): Result<K, boolean>;
  member: IncludesMethods<T, K>["includes"];
}

export const including = operator<{ readonly wanted: unknown; isFound: boolean }, unknown>({
  name: "includes",
  start: (wanted) => ({ wanted, isFound: false }),
  keep: (state, value) => {
    state.isFound = eql(value, state.wanted);
  },
  done: (state) => state.isFound,
  finish: (state) => state.isFound,
});

const runIncludes = folder(including);

function includes(this: Host, value: unknown): unknown {
  return runIncludes(this, undefined, value);
}

export const IncludesMethods = { includes, member: includes };
