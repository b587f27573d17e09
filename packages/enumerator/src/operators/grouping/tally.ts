import { brief, replaceValues, requireFunction } from "@blockwise/values/internal";
import { Hash } from "../../collections/hash.ts";
import { type Block, type Operator, operator } from "../../engine/operator.ts";
import { fold } from "../host.ts";
import type { AnyKey, Kind, Result, Settled } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface TallyMethods<T, K extends Kind> {
  /**
   * A Hash from each element to how often it occurs; given a Hash, adds to that one.
   * @ruby tally
   * @example
   * from(["a", "b", "a"]).tally(); // => {"a" => 2, "b" => 1}
   */
  tally(): Result<K, Hash<T, number>>;
  tally<Counts extends Map<T, number>>(counts: Counts): Result<K, Counts>;
  /**
   * A Hash from each of the block's results to how often it occurs.
   * @example
   * from(["ox", "cat", "ewe"]).tallyBy((word) => word.length); // => {2 => 1, 3 => 2}
   */
  tallyBy<Key extends AnyKey>(block: (value: T) => Key): Result<K, Hash<Settled<K, Key>, number>>;
}

/** A key that is slow to look up is counted in a cell, which takes one look-up where `get` and `set` take two. */
type Count = number | { count: number };

function tallyingAs(name: string): Operator {
  return operator<{ readonly hash: Hash<unknown, Count>; hasCells: boolean }>({
    name,
    start: () => ({ hash: new Hash(), hasCells: false }),
    keep: (state, _, key) => {
      const counts = state.hash._map;
      const held = counts.get(key) ?? 0;
      if (typeof held === "object") held.count++;
      else if (typeof key !== "object") counts.set(key, held + 1);
      else {
        counts.set(key, { count: held + 1 });
        state.hasCells = true;
      }
    },
    finish: ({ hash, hasCells }) => {
      if (hasCells) replaceValues(hash._map, (held) => (typeof held === "object" ? held.count : held));
      return hash;
    },
  });
}

const tallying = tallyingAs("tally");
const tallyingBy = tallyingAs("tallyBy");

const tallyingInto = operator<Map<unknown, unknown>, Map<unknown, unknown>>({
  name: "tally",
  start: (counts) => counts,
  keep: (counts, key) => {
    const count = counts.has(key) ? counts.get(key) : 0;
    if (typeof count !== "number")
      throw new TypeError(`tally: expected a count for ${brief(key)}, got ${brief(count)}`);
    counts.set(key, count + 1);
  },
  finish: (counts) => counts,
});

function tally(this: Host, counts?: unknown): unknown {
  if (counts === undefined) return fold(this, tallying);
  if (counts instanceof Hash || counts instanceof Map) return fold(this, tallyingInto, undefined, counts);
  throw new TypeError(`tally: expected a Hash to add to (tallyBy takes a block), got ${brief(counts)}`);
}

function tallyBy(this: Host, block: Block): unknown {
  return fold(this, tallyingBy, requireFunction("tallyBy", block));
}

export const TallyMethods = { tally, tallyBy };
