import type { ValueMap } from "@blockwise/values";
import { badType, brief, replaceValues, tagOf } from "@blockwise/values/internal";
import type { Hash } from "../../collections/hash.ts";
import { operator } from "../../engine/operator.ts";
import { folder, noArgs } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import { FORM, type Host, type Makers } from "../protocol.ts";

export interface TallyMethods<T, K extends Kind> {
  /**
   * A Hash from each element to how often it occurs; given a Hash, adds to that one.
   * @ruby tally
   * @example
   * from(["a", "b", "a"]).tally(); // => {"a" => 2, "b" => 1}
   */
  tally(): Result<K, Hash<T, number>>;
  tally<Counts extends Map<T, number>>(counts: Counts): Result<K, Counts>;
}

/** A key that is slow to look up is counted in a cell, which takes one look-up where `get` and `set` take two. */
type Count = number | { count: number };

export const tallying = operator<{ readonly counts: ValueMap<unknown, Count>; hasCells: boolean }, Makers["newHash"]>({
  name: "tally",
  start: (newHash) => ({ counts: newHash(), hasCells: false }),
  keep: (state, _, key) => {
    const { counts } = state;
    const held = counts.get(key) ?? 0;
    if (typeof held === "object") held.count++;
    else if (typeof key !== "object") counts.set(key, held + 1);
    else {
      counts.set(key, { count: held + 1 });
      state.hasCells = true;
    }
  },
  finish: ({ counts, hasCells }) =>
    hasCells ? replaceValues(counts, (held) => (typeof held === "object" ? held.count : held)) : counts,
  about: { args: noArgs },
});

export const tallyingInto = operator<Map<unknown, unknown>, Map<unknown, unknown>>({
  name: "tally",
  start: (counts) => counts,
  keep: (counts, key) => {
    const count = counts.has(key) ? counts.get(key) : 0;
    if (typeof count !== "number") throw badType("tally", `a count for ${brief(key)}`, count);
    counts.set(key, count + 1);
  },
  finish: (counts) => counts,
});

const runTally = folder(tallying);
const runTallyInto = folder(tallyingInto);

function tally(this: Host, counts?: unknown): unknown {
  if (counts === undefined) return runTally(this, undefined, this[FORM].newHash);
  if (counts instanceof Map || /^(Map|Hash)$/.test(tagOf(counts))) return runTallyInto(this, undefined, counts);
  throw badType("tally", "a Hash to add to (tallyBy takes a block)", counts);
}

export const TallyMethods = { tally };
