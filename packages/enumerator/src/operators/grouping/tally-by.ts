import type { ValueMap } from "@blockwise/values";
import { badType, isNil, replaceValues, requireFunction } from "@blockwise/values/internal";
import type { Hash } from "../../collections/hash.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { Step } from "../../engine/plan.ts";
import { folder, noArgs, stepOn } from "../host.ts";
import type { AnyKey, Kind, Reply, Result, Settled } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import { FORM, type Host } from "../protocol.ts";
import { add, newTotal, type Total, valueOfTotal } from "../reducing/total.ts";
import { tallying } from "./tally.ts";

export interface TallyByMethods<T, K extends Kind> {
  /**
   * A Hash from each of the block's results to how often it occurs, or to the exact sum of its elements' weights.
   * @example
   * from(["ox", "cat", "ewe"]).tallyBy((word) => word.length); // => {2 => 1, 3 => 2}
   * from(["ox", "owl", "cat"]).tallyBy((word) => word[0], (word) => word.length); // => {"o" => 5, "c" => 3}
   */
  tallyBy<Key extends AnyKey>(
    block: OneArgument<(value: T) => Key, UseEachWithIndex>,
    weight?: (value: T) => Reply<K, number>,
  ): Result<K, Hash<Settled<K, Key>, number>>;
  tallyBy<Key extends AnyKey>(
    block: (value: T) => Key,
    weight: (value: T) => Reply<K, bigint>,
  ): Result<K, Hash<Settled<K, Key>, bigint>>;
}

export const tallyingBy = operator(tallying, { name: "tallyBy" });

/** A stage has one block, so weighing takes two stages, and the first leaves the current key here for the second. */
interface Scales {
  readonly totals: ValueMap<unknown, Total>;
  key: unknown;
}

const onScales = { name: "tallyBy", start: (scales: Scales): Scales => scales, about: { args: noArgs } };

export const keying = operator<Scales, Scales>(onScales, {
  emit: (scales, value, key) => {
    scales.key = key;
    return value;
  },
});

export const weighing = operator<Scales, Scales>(onScales, {
  keep: ({ totals, key }, _, weight) => {
    if (typeof weight !== "number" && typeof weight !== "bigint") {
      throw badType("tallyBy", "a number for a weight", weight);
    }
    const total = totals.get(key);
    if (total) add(total, weight);
    else totals.set(key, newTotal(weight));
  },
  finish: ({ totals }) => replaceValues(totals, valueOfTotal),
});

const runTallyBy = folder(tallyingBy);

function tallyBy(this: Host, block: Block, weight?: Block): unknown {
  const form = this[FORM];
  requireFunction("tallyBy", block);
  if (isNil(weight)) return runTallyBy(this, block, form.newHash);
  requireFunction("tallyBy", weight, "a block that gives a weight");
  const scales: Scales = { totals: form.newHash(), key: undefined };
  return form.fold(new Step(stepOn(this, keying, block, scales), weighing, weight, scales, this));
}

export const TallyByMethods = { tallyBy };
