import { type Operator, operator } from "../../engine/operator.ts";
import { FORM, type Host, type Makers } from "../protocol.ts";
import { type Order, sortedIndexes, sortInPlace } from "./order.ts";

interface Ranking {
  readonly order: Order;
  /** 1 to begin with the least, and -1 with the greatest. */
  readonly sign: number;
  /** How many values are wanted from the front. */
  readonly count: number;
  readonly newList: Makers["newList"];
}

export function rankingOf(host: Host, sign: number, count: number, order: Order): Ranking {
  return { order, sign, count, newList: host[FORM].newList };
}

interface Ranked extends Omit<Ranking, "newList"> {
  values: unknown[];
  keys: unknown[];
  /** Set once `count` values are known; a key must beat the last of theirs to matter. */
  isFull: boolean;
}

/** Up to here, inserting each value in its place is quicker than merging. */
const FEW = 12;

/** Sorts what is held, and forgets all but the front. */
function prune(state: Ranked): void {
  const { keys, values, order, sign, count } = state;
  state.isFull = true;
  if (keys.length <= FEW) {
    sortInPlace(keys, values, order, sign);
    if (keys.length > count) keys.length = values.length = count;
    return;
  }
  const indexes = sortedIndexes(keys, order, sign);
  if (indexes.length > count) indexes.length = count;
  state.values = indexes.map((index) => values[index]);
  state.keys = count < Infinity ? indexes.map((index) => keys[index]) : [];
}

/**
 * An operator that gives the first `count` values in the order of the block's replies. Pruning when twice as many are
 * held takes O(n log count) time and O(count) memory.
 */
export function ranking(name: string): Operator {
  return operator<Ranked, Ranking>({
    name,
    start: ({ order, sign, count }) => ({ order, sign, count, values: [], keys: [], isFull: false }),
    keep: (state, value, key) => {
      if (state.isFull && state.sign * state.order(key, state.keys[state.count - 1]) >= 0) return;
      state.values.push(value);
      if (state.keys.push(key) > state.count * 2) prune(state);
    },
    done: (state) => state.count === 0,
    finish: (state, { newList }) => {
      prune(state);
      return newList(state.values);
    },
    about: { blankReply: 0, args: ({ count }) => (count < Infinity ? [count] : []) },
  });
}
