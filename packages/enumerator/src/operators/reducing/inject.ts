import { requireFunction } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { folder } from "../host.ts";
import type { Kind, Reply, Result } from "../kinds.ts";
import type { IfSwapped, Misplaced, Unchecked } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface InjectMethods<T, K extends Kind> {
  /**
   * Combines the elements from the left, starting with `initial` or else with the first element.
   * @ruby inject
   * @example
   * range(1, 5).inject((product, n) => product * n); // => 120
   * range(1, 3).inject("#", (text, n) => text + n); // => "#123"
   */
  inject(block: (memo: T, value: T) => Reply<K, T>): Result<K, T | undefined>;
  /** `inject` takes the initial value first. */
  inject<U>(
    block: (memo: Unchecked, value: T) => unknown,
    initial: Misplaced<U, "use inject(initial, block) or reduce(block, initial)">,
    ...swapped: IfSwapped<U>
  ): Unchecked;
  inject<U>(initial: U, block: (memo: U, value: T) => Reply<K, U>): Result<K, U>;
  /**
   * `inject` with its arguments in JavaScript's order.
   * @ruby reduce
   * @example
   * range(1, 3).reduce((text, n) => text + n, "#"); // => "#123"
   */
  reduce(block: (memo: T, value: T) => Reply<K, T>): Result<K, T | undefined>;
  /** `reduce` takes the block first. */
  reduce<U>(
    initial: Misplaced<U, "use reduce(block, initial) or inject(initial, block)">,
    block: (memo: Unchecked, value: T) => unknown,
    ...swapped: IfSwapped<U>
  ): Unchecked;
  reduce<U>(block: (memo: U, value: T) => Reply<K, U>, initial: U): Result<K, U>;
}

interface Memo {
  isSet: boolean;
  memo: unknown;
}

export const fromInitial = operator<Memo, unknown>({
  name: "inject",
  start: (memo) => ({ isSet: false, memo }),
  fields: ["isSet", "memo"],
  before: (state) => state.memo,
  keep: (state, _, reply) => {
    state.isSet = true;
    state.memo = reply;
  },
  finish: (state) => state.memo,
});

export const fromFirst = operator<Memo, unknown>(fromInitial, { asks: (state) => state.isSet });

const runFromInitial = folder(fromInitial);
const runFromFirst = folder(fromFirst);

function inject(this: Host, first: unknown, second?: unknown): unknown {
  return arguments.length < 2
    ? runFromFirst(this, requireFunction("inject", first))
    : runFromInitial(this, requireFunction("inject", second, "a block after the initial value"), first);
}

function reduce(this: Host, block: unknown, initial?: unknown): unknown {
  requireFunction("reduce", block, "a block before the initial value");
  return arguments.length > 1 ? runFromInitial(this, block, initial) : runFromFirst(this, block);
}

export const InjectMethods = { inject, reduce };
