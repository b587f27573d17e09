import { inspect } from "@blockwise/values";
import { CellError, InputError, quote } from "../errors/errors.ts";
import type { DecimalMark } from "../input/options.ts";
import { readingsOf } from "./readings.ts";

export type Num = (cell: unknown) => number | bigint | undefined;

/** Most cells are like this: `Number` reads them exactly, and three decimals, which could be thousands, are left out. */
const PLAIN = /^-?\d{1,15}(?:\.(?:\d\d?|\d{4,20}))?$/;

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
    if (typeof cell === "string") return stated !== "," && PLAIN.test(cell) ? Number(cell) : readText(cell);
    if (cell === undefined || cell === null) return onEmpty();
    if (typeof cell === "bigint" || (typeof cell === "number" && !Number.isNaN(cell))) return cell;
    if (cell instanceof Number)
      throw new CellError(`num cannot read ${cell.toString()}: a double cannot hold it`, cell.toString());
    throw new InputError(`num wants text or a number, but got ${inspect(cell)}`);
  };
}
