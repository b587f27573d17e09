import { badArgument, badType } from "@blockwise/values/internal";
import type { Hash } from "../../collections/hash.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { elementsOf } from "../../sources/protocol.ts";
import { folder, noArgs, optionalBlock } from "../host.ts";
import type { Kind, Of, Reply, Result } from "../kinds.ts";
import type { Cure, Unchecked } from "../mistakes.ts";
import { FORM, type Host, type Makers } from "../protocol.ts";

export interface ToHashMethods<T, K extends Kind> {
  /**
   * A Hash of the elements, or of the block's results, which must be `[key, value]` pairs.
   * @ruby to_h
   * @example
   * from(["ox", "cat"]).toHash((word) => [word, word.length]); // => {"ox" => 2, "cat" => 3}
   */
  toHash<Key, Value>(this: Iterable<readonly [Key, Value]>): Result<K, Hash<Key, Value>>;
  toHash<Key, Value>(this: Of<readonly [Key, Value]>): Result<K, Hash<Key, Value>>;
  toHash<Part>(this: Of<readonly Part[]>): Result<K, Hash<Part, Part>>;
  // Of four overloads that fail, TypeScript shows only the last.
  /** Elements that are not pairs need a block. */
  toHash(this: Cure<"not pairs: use a block, toHash((x) => [x.id, x])">): Unchecked;
  toHash<Key, Value>(block: (value: T) => Reply<K, readonly [Key, Value]>): Result<K, Hash<Key, Value>>;
}

export const collectHash = operator<Map<unknown, unknown>, Makers["newHash"]>({
  name: "toHash",
  start: (newHash) => newHash(),
  keep: (hash, _, pair) => {
    const parts = elementsOf(pair);
    if (parts?.length === 2) return hash.set(parts[0], parts[1]);
    throw (parts ? badArgument : badType)("toHash", "a [key, value] pair", pair);
  },
  finish: (hash) => hash,
  about: { args: noArgs },
});

const runToHash = folder(collectHash);

function toHash(this: Host, block?: Block): unknown {
  return runToHash(this, optionalBlock("toHash", block), this[FORM].newHash);
}

export const ToHashMethods = { toHash };
