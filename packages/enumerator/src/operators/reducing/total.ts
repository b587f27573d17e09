import { badType } from "@blockwise/values/internal";

/** A running sum that loses nothing to rounding, of numbers and bigints. */
export interface Total {
  sum: number;
  /** What rounding has dropped from `sum`. */
  lost: number;
  big: bigint | undefined;
}

export function newTotal(initial: number | bigint | undefined): Total {
  const total: Total = { sum: 0, lost: 0, big: undefined };
  if (initial !== undefined) add(total, initial);
  return total;
}

/**
 * Knuth's two-sum gives the error that Ruby's Kahan-Babuska does, without its branch. A shortcut for integers would be
 * slower: a branch that is never taken keeps V8 from hoisting checks out of the loop that this is inlined into.
 */
export function add(total: Total, term: unknown): void {
  if (typeof term === "number") {
    const before = total.sum;
    const after = before + term;
    const added = after - before;
    total.lost += before - (after - added) + (term - added);
    total.sum = after;
  } else total.big = addBig(total.big, term);
}

function addBig(big: bigint | undefined, term: unknown): bigint {
  if (typeof term !== "bigint") throw badType("sum", "numbers", term);
  return (big ?? 0n) + term;
}

export function valueOfTotal(total: Total): number | bigint {
  return total.lost === 0 && total.big === undefined ? total.sum : rounded(total);
}

function rounded({ sum, lost, big }: Total): number | bigint {
  const small = Number.isFinite(sum) ? sum + lost : sum;
  if (big === undefined) return small;
  return Number.isInteger(small) ? big + BigInt(small) : Number(big) + small;
}
