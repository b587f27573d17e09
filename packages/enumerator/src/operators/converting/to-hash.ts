import { ArgumentError } from "@blockwise/values";
import { brief } from "@blockwise/values/internal";
import { Hash } from "../../collections/hash.ts";
import { List } from "../../collections/list.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { fold, optionalBlock } from "../host.ts";
import type { Kind, Of, Reply, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface ToHashMethods<T, K extends Kind> {
  /**
   * A Hash of the elements, or of the block's results, which must be `[key, value]` pairs.
   * @ruby to_h
   * @example
   * from(["ox", "cat"]).toHash((word) => [word, word.length]); // => {"ox" => 2, "cat" => 3}
   */
  toHash<Key, Value>(this: Of<readonly [Key, Value]>): Result<K, Hash<Key, Value>>;
  toHash<Part>(this: Of<readonly Part[]>): Result<K, Hash<Part, Part>>;
  toHash<Key, Value>(block: (value: T) => Reply<K, readonly [Key, Value]>): Result<K, Hash<Key, Value>>;
}

const collectHash = operator<Hash<unknown, unknown>>({
  name: "toHash",
  start: () => new Hash(),
  keep: (hash, _, pair) => {
    const isArray = Array.isArray(pair) || pair instanceof List;
    if (isArray && pair.length === 2) return hash.set(pair.at(0), pair.at(1));
    throw new (isArray ? ArgumentError : TypeError)(`toHash: expected a [key, value] pair, got ${brief(pair)}`);
  },
  finish: (hash) => hash,
});

function toHash(this: Host, block?: Block): unknown {
  return fold(this, collectHash, optionalBlock("toHash", block));
}

export const ToHashMethods = { toHash };
