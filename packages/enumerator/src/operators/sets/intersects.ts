import { operator } from "../../engine/operator.ts";
import { collectionsOf, type Operand, type Operands } from "../combining/operands.ts";
import { folder } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { isInAny, lookingUp, type Membership, readSets } from "./membership.ts";

export interface IntersectsMethods<K extends Kind> {
  /**
   * Whether the other source has any of these elements.
   * @ruby intersect?
   * @example
   * range(1).intersects([-1, 30]); // => true
   */
  intersects(other: Operand<K>): Result<K, boolean>;
}

export const findingShared = operator<Membership, Operands>(lookingUp, {
  name: "intersects",
  keep: (state, value, reply) => {
    state.isFound = isInAny(state, value, reply);
  },
  done: (state) => state.isFound,
  finish: (state) => state.isFound,
});

const runIntersects = folder(findingShared);

function intersects(this: Host, source: unknown): unknown {
  return runIntersects(this, readSets, collectionsOf(this, "intersects", [source]));
}

export const IntersectsMethods = { intersects };
