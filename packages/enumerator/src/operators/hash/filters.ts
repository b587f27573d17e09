import { isNil } from "@blockwise/values/internal";
import type { Hash } from "../../collections/hash.ts";
import { type Block, type Operator, operator } from "../../engine/operator.ts";
import { askingFolder, noArgs } from "../host.ts";
import type { Asking, Gives, Predicate } from "../kinds.ts";
import type { OneArgument } from "../mistakes.ts";
import { FORM, type Host, type Makers } from "../protocol.ts";

/** The filters that keep a Hash a Hash. */
export interface HashFilterMethods<Key, Value> {
  /** An enumerator that finishes `select` once it is given a block, as by `withIndex`. */
  select(): Asking<[Key, Value], Gives<Hash<Key, Value>>>;
  /**
   * A new Hash of the entries that the block accepts.
   * @alias filter
   * @ruby Hash#select
   * @example
   * from(["a", "b", "a"]).tally().select(([, count]) => count > 1); // => {"a" => 2}
   */
  select(
    block: OneArgument<Predicate<[Key, Value]>, "the entry comes as one array: use ([key, value])">,
  ): Hash<Key, Value>;
  filter: HashFilterMethods<Key, Value>["select"];
  /** An enumerator that finishes `reject` once it is given a block, as by `withIndex`. */
  reject(): Asking<[Key, Value], Gives<Hash<Key, Value>>>;
  /**
   * A new Hash of the entries that the block does not accept.
   * @ruby Hash#reject
   * @example
   * from(["a", "b", "a"]).tally().reject(([, count]) => count > 1); // => {"b" => 1}
   */
  reject(
    block: OneArgument<Predicate<[Key, Value]>, "the entry comes as one array: use ([key, value])">,
  ): Hash<Key, Value>;
  /**
   * A new Hash of the entries whose value is not nil.
   * @ruby Hash#compact
   * @example
   * from({ a: 1, b: null }).toHash().compact(); // => {"a" => 1}
   */
  compact(): Hash<Key, NonNullable<Value>>;
}

function keepingEntries(name: string, wanted: boolean): Operator {
  return operator<Map<unknown, unknown>, Makers["newHash"]>({
    name,
    start: (newHash) => newHash(),
    judges: true,
    keep: (hash, entry, reply) => Boolean(reply) === wanted && hash.set(...(entry as [unknown, unknown])),
    finish: (hash) => hash,
    about: { args: noArgs },
  });
}

const runSelect = askingFolder(keepingEntries("select", true));
const runReject = askingFolder(keepingEntries("reject", false));

function select(this: Host, block?: Block): unknown {
  return runSelect(this, block, this[FORM].newHash);
}

function reject(this: Host, block?: Block): unknown {
  return runReject(this, block, this[FORM].newHash);
}

function compact(this: Host): unknown {
  return reject.call(this, (entry) => isNil((entry as unknown[])[1]));
}

export const HashFilterMethods = { select, filter: select, reject, compact };
