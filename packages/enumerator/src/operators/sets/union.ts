import type { ValueSet } from "@blockwise/values";
import { operator } from "../../engine/operator.ts";
import { Step } from "../../engine/plan.ts";
import { appending } from "../combining/concat.ts";
import { aboutOperands, collectionsOf, type Operand, type Operands } from "../combining/operands.ts";
import { arrayIn } from "../direct.ts";
import { deduplicating } from "../filtering/uniq.ts";
import { stepOn, transformer } from "../host.ts";
import type { ElementOf, Kind, Transformed } from "../kinds.ts";
import { FORM, type Host } from "../protocol.ts";

export interface UnionMethods<T, K extends Kind> {
  /**
   * The elements of this and of each other source, each once, in the order in which they first come.
   * @ruby union
   * @example
   * from([1, 2, 1]).union([3, 2]); // => [1, 2, 3]
   */
  union<Others extends Operand<K>[]>(...others: Others): Transformed<K, T | ElementOf<Others[number]>>;
}

export const appendingForUnion = operator(appending, { name: "union" });
export const uniting = operator<ValueSet<unknown>, Operands>(deduplicating, { name: "union", about: aboutOperands });

const runAppend = transformer(appendingForUnion);
const runUnite = transformer(uniting);

function union(this: Host, ...sources: unknown[]): unknown {
  const operands = collectionsOf(this, "union", sources);
  if (arrayIn(this)) return runUnite(runAppend(this, undefined, operands) as Host, undefined, operands);
  const all = stepOn(this, appendingForUnion, undefined, operands);
  return this[FORM].transform(new Step(all, uniting, undefined, operands, this));
}

export const UnionMethods = { union };
