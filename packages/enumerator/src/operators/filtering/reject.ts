import type { List } from "../../collections/list.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { askingTransformer } from "../host.ts";
import type { Asking, Gives, IfEager, Kind, Predicate, Transformed } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface RejectMethods<T, K extends Kind> {
  /** An enumerator that finishes `reject` once it is given a block, as by `withIndex`. */
  reject(this: IfEager<K>): Asking<T, Gives<List<T>>>;
  /** The elements that the type guard does not accept, without its type. */
  reject<U extends T>(block: OneArgument<(value: T) => value is U, UseWithIndex>): Transformed<K, Exclude<T, U>>;
  /**
   * The elements that the block does not accept.
   * @ruby reject
   * @example
   * range(1, 6).reject((n) => n % 2 === 0); // => [1, 3, 5]
   */
  reject(block: Predicate<T>): Transformed<K, T>;
}

export const rejecting = operator({ name: "reject", judges: true, keep: (_state, _value, reply) => !reply });

const runReject = askingTransformer(rejecting);

function reject(this: Host, block?: Block): unknown {
  return runReject(this, block);
}

export const RejectMethods = { reject };
