import { isNil } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface CompactMethods<T, K extends Kind> {
  /**
   * The elements that are not nil.
   * @ruby compact
   * @example
   * from([0, null, false, undefined]).compact(); // => [0, false]
   */
  compact(): Transformed<K, NonNullable<T>>;
}

export const compacting = operator({ name: "compact", keep: (_, value) => !isNil(value) });

const runCompact = transformer(compacting);

function compact(this: Host): unknown {
  return runCompact(this);
}

export const CompactMethods = { compact };
