import { inspect } from "@blockwise/values";
import { CellError, InputError, quote } from "../errors/errors.ts";
import type { DecimalMark } from "../input/options.ts";
import { readingsOf } from "./readings.ts";

export type Num = (cell: unknown) => number | bigint | undefined;

const [ZERO, POINT, MINUS] = [48, 46, 45];
const LONG_PLAIN = /^-?\d{1,15}(?:\.(?:\d\d?|\d{4,20}))?$/;
const POWERS = Array.from({ length: 15 }, (_, power) => Number(`1e${power}`));

/**
 * Most cells are a few digits and perhaps a point. Up to 15 digits and a power of ten are exact, so one division
 * rounds as `Number` does, in a third of its time. Three decimals, which could be thousands, are left out.
 */
function readPlain(cell: string): number | undefined {
  const start = cell.charCodeAt(0) === MINUS ? 1 : 0;
  if (cell.length === start || cell.length > 15) return LONG_PLAIN.test(cell) ? Number(cell) : undefined;
  let digits = 0;
  let decimals = 0;
  for (let at = start; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && decimals === 0 && at < cell.length - 1) decimals = cell.length - 1 - at;
    else return undefined;
  }
  return decimals === 3 ? undefined : (start === 1 ? -digits : digits) / (POWERS[decimals] as number);
}

/** The `num` of an expression. `evidence` gives the input's decimal mark, and is asked only about ambiguous cells. */
export function createNum(
  stated: DecimalMark | undefined,
  evidence: () => DecimalMark | undefined,
  onEmpty: () => undefined,
): Num {
  function readText(cell: string): number | bigint | undefined {
    if (cell.trim() === "") return onEmpty();
    const readings = readingsOf(cell);
    const { ".": byPoint, ",": byComma } = readings;
    const either = byPoint ?? byComma;
    if (either === undefined) throw new CellError(`num cannot read ${quote(cell)} as a number`, cell);
    if (stated === undefined && (byComma === undefined || byComma === either)) return either;
    const mark = stated ?? evidence();
    if (mark === undefined) {
      const choices = `${byPoint} with --decimal . and ${byComma} with --decimal ,`;
      throw new CellError(`${quote(cell)} is ambiguous, and the input does not settle it: it is ${choices}`, cell);
    }
    const value = readings[mark];
    if (value === undefined) throw new CellError(`num cannot read ${quote(cell)} with --decimal ${mark}`, cell);
    return value;
  }

  return function num(cell) {
    if (typeof cell === "string") return (stated === "," ? undefined : readPlain(cell)) ?? readText(cell);
    if (cell === undefined || cell === null) return onEmpty();
    if (typeof cell === "bigint" || (typeof cell === "number" && !Number.isNaN(cell))) return cell;
    if (cell instanceof Number)
      throw new CellError(`num cannot read ${cell.toString()}: a double cannot hold it`, cell.toString());
    throw new InputError(`num wants text or a number, but got ${inspect(cell)}`);
  };
}
