import { brief } from "@blockwise/values/internal";

/** A running sum that loses nothing to rounding, of numbers and bigints. */
export interface Total {
  sum: number;
  /** What rounding has dropped from `sum`. */
  lost: number;
  big: bigint | undefined;
  /** How many more 32-bit integers `sum` is sure to hold exactly. None once anything else has come. */
  room: number;
}

/** So many integers of 32 bits cannot add up to more than the 53 that a double holds. */
const ROOM = 4_000_000;

export function newTotal(initial: number | bigint | undefined): Total {
  const total: Total = { sum: 0, lost: 0, big: undefined, room: ROOM };
  if (initial !== undefined) add(total, initial);
  return total;
}

export function add(total: Total, term: unknown): void {
  if (typeof term === "number" && (term | 0) === term && total.room > 0) {
    total.room--;
    total.sum += term;
  } else addInexact(total, term);
}

function addInexact(total: Total, term: unknown): void {
  total.room = 0;
  if (typeof term === "number") {
    // Knuth's two-sum gives the error that Ruby's Kahan-Babuska does, without its branch.
    const before = total.sum;
    const after = before + term;
    const added = after - before;
    total.lost += before - (after - added) + (term - added);
    total.sum = after;
  } else total.big = addBig(total.big, term);
}

function addBig(big: bigint | undefined, term: unknown): bigint {
  if (typeof term !== "bigint") throw cannotAdd(term, "numbers");
  return (big ?? 0n) + term;
}

export function valueOfTotal(total: Total): number | bigint {
  return total.room > 0 ? total.sum : rounded(total.sum, total.lost, total.big);
}

function rounded(sum: number, lost: number, big: bigint | undefined): number | bigint {
  const small = Number.isFinite(sum) ? sum + lost : sum;
  if (big === undefined) return small;
  return Number.isInteger(small) ? big + BigInt(sum) + BigInt(Math.round(small - sum)) : Number(big) + small;
}

export function cannotAdd(term: unknown, wanted: string): TypeError {
  return new TypeError(`sum: expected ${wanted}, got ${brief(term)}`);
}
