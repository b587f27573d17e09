import { requireFunction } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { sameSize, transformer } from "../host.ts";
import type { Kind, Reply, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface ScanMethods<T, K extends Kind> {
  /**
   * What `inject` would have after each element.
   * @example
   * from([5, -2, 4]).scan(10, (balance, change) => balance + change); // => [15, 13, 17]
   */
  scan<U>(initial: U, block: (memo: U, value: T) => Reply<K, U>): Transformed<K, U>;
}

export const scanning = operator<{ memo: unknown }, unknown>({
  name: "scan",
  start: (memo) => ({ memo }),
  before: (state) => state.memo,
  emit: (state, _, reply) => {
    state.memo = reply;
    return reply;
  },
  about: { size: sameSize },
});

const runScan = transformer(scanning);

function scan(this: Host, initial: unknown, block: Block): unknown {
  return runScan(this, requireFunction("scan", block), initial);
}

export const ScanMethods = { scan };
