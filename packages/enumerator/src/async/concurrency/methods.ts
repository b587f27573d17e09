import { inspect } from "@blockwise/values";
import { badArgument, requireFunction, requireLimit, requireOptions } from "@blockwise/values/internal";
import type { Relay } from "../../engine/observing/observe.ts";
import type { Block } from "../../engine/operator.ts";
import { sizeOf } from "../../engine/plan.ts";
import { Methods } from "../../operators/index.ts";
import { EachMethods } from "../../operators/iterating/each.ts";
import type { AnyReply, Deferred, Kind, Predicate } from "../../operators/kinds.ts";
import type { Absent, OneArgument, UseEachWithIndex, Wider } from "../../operators/mistakes.ts";
import { FORM, type Host } from "../../operators/protocol.ts";
import type { Flattened } from "../../operators/transforming/flat-map.ts";
import { PLAN } from "../../sources/protocol.ts";
import { type AsyncOrigin, asyncOrigin } from "../sources/origin.ts";
import { type Job, Pool, type Work } from "./pool.ts";

export interface ConcurrencyOptions {
  /** How many calls of the block may run at once. The default is 1. */
  readonly concurrency?: number;
  /** Whether results keep the order of their elements, as by default, or come as they finish. */
  readonly ordered?: boolean;
}

type Signalled<T, U> = (value: T, signal: AbortSignal) => U;

/** The type guard `F`. Overloads with guards are tried first, so this one must type the signal for the next. */
type SignalledGuard<T, F> = F | (Absent<never> & Wider<[T, AbortSignal]> & F);

export interface ConcurrentMethods<T, K extends Kind> {
  /**
   * The block's result for each element, with up to `concurrency` calls running at once.
   * @alias collect
   * @example
   * await fromAsync([1, 2, 3]).map(async (n) => n * 2, { concurrency: 2 }).toArray(); // => [2, 4, 6]
   */
  map<U extends AnyReply>(block: Signalled<T, U>, options: ConcurrencyOptions): Deferred<K, Awaited<U>>;
  map<U extends AnyReply>(block: OneArgument<(value: T) => U, UseEachWithIndex>): Deferred<K, Awaited<U>>;
  collect: ConcurrentMethods<T, K>["map"];
  /**
   * The block's results flattened one level, async iterables too, with up to `concurrency` calls running at once.
   * @alias collectConcat
   * @example
   * await fromAsync([1, 2]).flatMap(async (n) => [n, -n], { concurrency: 2 }).toArray(); // => [1, -1, 2, -2]
   */
  flatMap<U>(block: Signalled<T, U>, options: ConcurrencyOptions): Deferred<K, Flattened<K, Awaited<U>>>;
  flatMap<U>(block: OneArgument<(value: T) => U, UseEachWithIndex>): Deferred<K, Flattened<K, Awaited<U>>>;
  collectConcat: ConcurrentMethods<T, K>["flatMap"];
  /** The elements that the type guard accepts, with up to `concurrency` calls running at once. */
  select<U extends T>(block: SignalledGuard<T, (value: T) => value is U>, options: ConcurrencyOptions): Deferred<K, U>;
  /**
   * The elements that the block accepts, with up to `concurrency` calls running at once.
   * @alias filter
   * @alias findAll
   * @example
   * await fromAsync([1, 2, 3]).select(async (n) => n > 1, { concurrency: 3 }).toArray(); // => [2, 3]
   */
  select(block: Signalled<T, unknown>, options: ConcurrencyOptions): Deferred<K, T>;
  /** The elements that the type guard accepts, narrowed to its type. */
  select<U extends T>(
    block: OneArgument<(value: T) => value is U, UseEachWithIndex>,
    options?: ConcurrencyOptions,
  ): Deferred<K, U>;
  /** The elements that the block accepts, asked about one at a time. */
  select(block: Predicate<T>): Deferred<K, T>;
  filter: ConcurrentMethods<T, K>["select"];
  findAll: ConcurrentMethods<T, K>["select"];
  /** An enumerator of the elements. */
  each(): Deferred<K, T>;
  /**
   * Calls the block with each element, with up to `concurrency` calls running at once.
   * @alias forEach
   * @example
   * const saved: number[] = [];
   * await fromAsync([1, 2]).each(async (n) => saved.push(n), { concurrency: 2 });
   * saved; // => [1, 2]
   */
  each(block: Signalled<T, unknown>, options: ConcurrencyOptions): Promise<unknown>;
  /** Calls the block with each element, and waits for each call before the next. */
  each(block: OneArgument<(value: T) => unknown, UseEachWithIndex>): Promise<unknown>;
  forEach: ConcurrentMethods<T, K>["each"];
}

type Method = (this: Host, block?: Block) => unknown;

const replyOf: Block = (job) => (job as Job).reply;
const elementOf: Block = (job) => (job as Job).value;

/** With options, a pool calls the block, and the ordinary method gets a block that only looks up the reply. */
function concurrent(name: string, method: Method, over = (jobs: Host): unknown => method.call(jobs, replyOf)): Method {
  return function (this: Host, block?: Block, options?: ConcurrencyOptions): unknown {
    if (options === undefined) return method.call(this, block);
    const task = requireFunction(name, block) as Work["block"];
    // `each` has no results to keep in order, so a slow call need not hold up the rest.
    const { concurrency = 1, ordered = name !== "each" } = requireOptions(name, options, "concurrency", "ordered");
    requireLimit(`${name}'s concurrency`, concurrency, 1);
    if (typeof ordered !== "boolean") throw badArgument(`${name}'s ordered`, "true or false", ordered);
    const upstream = this[PLAN]();
    const jobs: AsyncOrigin & Relay = {
      open: () =>
        new Pool(upstream, {
          block: task,
          concurrency,
          ordered,
          spreads: name === "flatMap",
        }),
      inner: upstream,
      size: () => sizeOf(upstream),
      describe: () => `${inspect(this)}:concurrently(${concurrency})`,
      unwrap: elementOf,
      lookups: [replyOf, elementOf],
    };
    return over(this[FORM].defer(asyncOrigin(jobs)) as Host);
  };
}

const map = concurrent("map", Methods.map);
const flatMap = concurrent("flatMap", Methods.flatMap);
const each = concurrent("each", EachMethods.each);
const select = concurrent("select", Methods.select, (jobs) =>
  Methods.map.call(Methods.select.call(jobs, replyOf) as Host, elementOf),
);

export const ConcurrentMethods = {
  map,
  collect: map,
  flatMap,
  collectConcat: flatMap,
  select,
  filter: select,
  findAll: select,
  each,
  forEach: each,
};
