import type { ParseResult } from "papaparse";
import { papaparse } from "../parsers.ts";
import { countLineEnds } from "../text/lines.ts";
import type { Dialect, Scanned } from "./dialect.ts";
import { scan } from "./scan.ts";

interface Parsed extends Scanned {
  /** The index of the line on which each row starts, and then that of the first line not used. */
  readonly starts: number[];
}

/** Several reads' worth, so only a huge row makes a text longer. */
const LONGEST_ORDINARY = 256 * 1024;

export const isBlankCell = (cell: string): boolean => cell.trim() === "";
export const isBlankRow = (cells: readonly string[]): boolean => cells.every(isBlankCell);

/** Parses whole lines of CSV. */
export function parseLines(lines: readonly string[], dialect: Dialect): Parsed {
  const text = [...lines, ""].join("\n");
  const isOrdinary = !dialect.isSpaced && text.length <= LONGEST_ORDINARY;
  const { rows, fault } = isOrdinary ? parseOrdinary(text, dialect) : scan(text, dialect);
  const spansLines = fault !== undefined || rows.length !== lines.length;
  const starts = [0];
  let line = 0;
  for (const cells of rows) {
    line += spansLines ? 1 + countLineEnds(cells.join("")) : 1;
    starts.push(line);
  }
  return { rows, starts, fault };
}

function parseOrdinary(text: string, { delimiter }: Dialect): Scanned {
  // `Parser` is the core of `Papa.parse`, which would copy each row and drop a leading U+FEFF. "Fast mode" is slower here.
  const parser = new (papaparse().Parser)({ delimiter, newline: "\n", fastMode: false });
  const { data, errors }: ParseResult<string[]> = parser.parse(text, 0, false);
  const [error] = errors;
  const rows = data.slice(0, error?.row ?? -1);
  // The parser's closures outlive it in V8's old generation. Left in `data`, every row would be copied there too.
  data.length = 0;
  return { rows, fault: error && (error.code === "MissingQuotes" ? "open quote" : "stray quote") };
}
