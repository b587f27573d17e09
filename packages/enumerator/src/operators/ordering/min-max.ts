import { compare } from "@blockwise/values";
import { type AnyFunction, isNil, requireCount } from "@blockwise/values/internal";
import type { List } from "../../collections/list.ts";
import { type Operator, operator } from "../../engine/operator.ts";
import { askingFolder, folder, optionalBlock } from "../host.ts";
import type { Asking, Comparator, Gives, IfEager, Kind, Result } from "../kinds.ts";
import type { Advised, OneArgument } from "../mistakes.ts";
import type { Host } from "../protocol.ts";
import { orderBy, requireOrder } from "./order.ts";
import { ranking, rankingOf } from "./ranking.ts";

export interface MinMaxMethods<T, K extends Kind> {
  /**
   * The least element, or nil; with a count, that many from the least up.
   * @ruby min
   * @example
   * from([3, 1, 2]).min(); // => 1
   * from([3, 1, 2]).min(2); // => [1, 2]
   */
  min(comparator?: Advised<Comparator<K, T>, "for a key use minBy">): Result<K, T | undefined>;
  min(count: number, comparator?: Comparator<K, T>): Result<K, List<T>>;
  /**
   * The greatest element, or nil; with a count, that many from the greatest down.
   * @ruby max
   * @example
   * from(["b", "c", "a"]).max(); // => "c"
   */
  max(comparator?: Advised<Comparator<K, T>, "for a key use maxBy">): Result<K, T | undefined>;
  max(count: number, comparator?: Comparator<K, T>): Result<K, List<T>>;
  /** An enumerator that finishes `minBy` once it is given a block, as by `withIndex`. */
  minBy(this: IfEager<K>): Asking<T, Gives<T | undefined>>;
  /** An enumerator that finishes `minBy` once it is given a block, as by `withIndex`. */
  minBy(this: IfEager<K>, count: number): Asking<T, Gives<List<T>>>;
  /**
   * The element with the least result from the block, or nil; with a count, that many from the least up.
   * @ruby min_by
   * @example
   * from(["pear", "fig"]).minBy((fruit) => fruit.length); // => "fig"
   */
  minBy(
    block: OneArgument<(value: T) => unknown, "for a comparator use min or max, for a pair ([a, b])">,
  ): Result<K, T | undefined>;
  /**
   * The `count` elements with the least results from the block, from the least up.
   * @example
   * from(["ox", "horse", "cat"]).minBy(2, (word) => word.length); // => ["ox", "cat"]
   */
  minBy(
    count: number,
    block: OneArgument<(value: T) => unknown, "for a comparator use min or max, for a pair ([a, b])">,
  ): Result<K, List<T>>;
  /** An enumerator that finishes `maxBy` once it is given a block, as by `withIndex`. */
  maxBy(this: IfEager<K>): Asking<T, Gives<T | undefined>>;
  /** An enumerator that finishes `maxBy` once it is given a block, as by `withIndex`. */
  maxBy(this: IfEager<K>, count: number): Asking<T, Gives<List<T>>>;
  /**
   * The element with the greatest result from the block, or nil; with a count, that many from the greatest down.
   * @ruby max_by
   * @example
   * from(["a", "b", "a"]).tally().maxBy(1, ([, count]) => count); // => [["a", 2]]
   */
  maxBy(
    block: OneArgument<(value: T) => unknown, "for a comparator use min or max, for a pair ([a, b])">,
  ): Result<K, T | undefined>;
  /**
   * The `count` elements with the greatest results from the block, from the greatest down.
   * @example
   * from(["ox", "horse", "cat"]).maxBy(2, (word) => word.length); // => ["horse", "cat"]
   */
  maxBy(
    count: number,
    block: OneArgument<(value: T) => unknown, "for a comparator use min or max, for a pair ([a, b])">,
  ): Result<K, List<T>>;
}

interface Leader {
  isSet: boolean;
  value: unknown;
  key: unknown;
}

const leading = {
  start: (): Leader => ({ isSet: false, value: undefined, key: undefined }),
  finish: (leader: Leader): unknown => leader.value,
};

function lead(leader: Leader, value: unknown, key: unknown): void {
  leader.isSet = true;
  leader.value = value;
  leader.key = key;
}

/** `sign` is 1 for the least and -1 for the greatest. */
function leadingByKey(name: string, sign: number): Operator {
  return operator<Leader>(leading, {
    name,
    keep: (leader, value, key) => (!leader.isSet || compare(key, leader.key) === -sign) && lead(leader, value, key),
    about: { blankReply: 0 },
  });
}

function leadingByComparator(name: string, sign: number): Operator {
  return operator<Leader>(leading, {
    name,
    asks: (leader) => leader.isSet,
    after: (leader) => leader.value,
    keep: (leader, value, reply) =>
      (!leader.isSet || requireOrder(name, reply) * sign < 0) && lead(leader, value, value),
  });
}

export const least = leadingByKey("min", 1);
export const leastByComparator = leadingByComparator("min", 1);
export const leastSeveral = ranking("min");
export const leastByKey = leadingByKey("minBy", 1);
export const leastSeveralByKey = ranking("minBy");
export const greatest = leadingByKey("max", -1);
export const greatestByComparator = leadingByComparator("max", -1);
export const greatestSeveral = ranking("max");
export const greatestByKey = leadingByKey("maxBy", -1);
export const greatestSeveralByKey = ranking("maxBy");

function extreme(sign: number, byValue: Operator, byComparator: Operator, several: Operator): AnyFunction {
  const { name } = byValue;
  const [runByValue, runByComparator, runSeveral] = [folder(byValue), folder(byComparator), folder(several)];
  const withArguments = (host: Host, first: unknown, second: unknown): unknown => {
    if (typeof first === "function" || isNil(first)) {
      const comparator = optionalBlock(name, first ?? second);
      return comparator ? runByComparator(host, comparator) : runByValue(host);
    }
    return runSeveral(host, undefined, rankingOf(host, sign, requireCount(name, first), orderBy(name, second)));
  };
  return function (this: Host, first?: unknown, second?: unknown): unknown {
    return first === undefined && second === undefined ? runByValue(this) : withArguments(this, first, second);
  };
}

function extremeBy(sign: number, single: Operator, several: Operator): AnyFunction {
  const [runSingle, runSeveral] = [askingFolder(single), askingFolder(several)];
  return function (this: Host, first?: unknown, second?: unknown): unknown {
    if (typeof first === "function" || isNil(first)) return runSingle(this, first ?? second);
    return runSeveral(this, second, rankingOf(this, sign, requireCount(single.name, first), compare));
  };
}

const min = extreme(1, least, leastByComparator, leastSeveral);
const max = extreme(-1, greatest, greatestByComparator, greatestSeveral);
const minBy = extremeBy(1, leastByKey, leastSeveralByKey);
const maxBy = extremeBy(-1, greatestByKey, greatestSeveralByKey);

export const MinMaxMethods = { min, max, minBy, maxBy };
