import { compare } from "@blockwise/values";
import { type Block, type Operator, operator } from "../../engine/operator.ts";
import { askingFolder, folder, noArgs } from "../host.ts";
import type { Asking, Comparator, Gives, IfEager, Kind, Result } from "../kinds.ts";
import type { Advised, OneArgument } from "../mistakes.ts";
import type { Host } from "../protocol.ts";
import { type Order, orderBy } from "./order.ts";

type Ends<T> = [T | undefined, T | undefined];

export interface BothEndsMethods<T, K extends Kind> {
  /**
   * The least and the greatest element, in one pass.
   * @ruby minmax
   * @example
   * from([3, 1, 2]).minmax(); // => [1, 3]
   */
  minmax(comparator?: Advised<Comparator<K, T>, "for a key use minmaxBy">): Result<K, Ends<T>>;
  /** An enumerator that finishes `minmaxBy` once it is given a block, as by `withIndex`. */
  minmaxBy(this: IfEager<K>): Asking<T, Gives<Ends<T>>>;
  /**
   * The elements with the least and the greatest result from the block, in one pass.
   * @ruby minmax_by
   * @example
   * from(["pear", "fig", "melon"]).minmaxBy((fruit) => fruit.length); // => ["fig", "melon"]
   */
  minmaxBy(
    block: OneArgument<(value: T) => unknown, "for a comparator use minmax, for a pair ([a, b])">,
  ): Result<K, Ends<T>>;
}

interface Candidate {
  readonly value: unknown;
  readonly key: unknown;
}

interface Span {
  readonly order: Order;
  waiting?: Candidate | undefined;
  least?: Candidate;
  greatest?: Candidate;
}

function widen(span: Span, low: Candidate, high: Candidate): void {
  if (!span.least || span.order(low.key, span.least.key) < 0) span.least = low;
  if (!span.greatest || span.order(high.key, span.greatest.key) > 0) span.greatest = high;
}

/** Takes values two at a time, as Ruby does: three comparisons for the two instead of four. */
function spanning(name: string): Operator {
  return operator<Span, Order>({
    name,
    start: (order) => ({ order }),
    keep: (span, value, key) => {
      const { waiting } = span;
      const current = { value, key };
      span.waiting = waiting ? undefined : current;
      if (!waiting) return;
      const order = span.order(waiting.key, key);
      widen(span, order <= 0 ? waiting : current, order >= 0 ? waiting : current);
    },
    finish: (span) => {
      if (span.waiting) widen(span, span.waiting, span.waiting);
      return [span.least?.value, span.greatest?.value];
    },
    about: { blankReply: 0, args: noArgs },
  });
}

export const spanningValues = spanning("minmax");
export const spanningKeys = spanning("minmaxBy");

const runMinmax = folder(spanningValues);
const runMinmaxBy = askingFolder(spanningKeys);

function minmax(this: Host, comparator?: Block): unknown {
  return runMinmax(this, undefined, orderBy("minmax", comparator));
}

function minmaxBy(this: Host, block?: Block): unknown {
  return runMinmaxBy(this, block, compare);
}

export const BothEndsMethods = { minmax, minmaxBy };
