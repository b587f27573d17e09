import { operator } from "../../engine/operator.ts";
import { collectionsOf, type Operand, type Operands } from "../combining/operands.ts";
import { transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { lookingUp, type Membership, readSets, setsOf } from "./membership.ts";

export interface IntersectionMethods<T, K extends Kind> {
  /**
   * The elements that every other source has too, each once.
   * @ruby intersection
   * @example
   * from([[1], [2], [2], [3]]).intersection([[3], [2]]); // => [[2], [3]]
   */
  intersection(...others: Operand<K>[]): Transformed<K, T>;
}

export const intersecting = operator<Membership, Operands>(lookingUp, {
  name: "intersection",
  // Taken out of the sets, a value cannot pass twice.
  keep: (state, value, reply) => setsOf(state, reply).every((set) => set.delete(value)),
});

const runIntersection = transformer(intersecting);

function intersection(this: Host, ...sources: unknown[]): unknown {
  return runIntersection(this, readSets, collectionsOf(this, "intersection", sources));
}

export const IntersectionMethods = { intersection };
