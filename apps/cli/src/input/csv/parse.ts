import type { ParseResult } from "papaparse";
import { papaparse } from "../parsers.ts";
import { countLineEnds } from "../text/lines.ts";

export interface Dialect {
  readonly delimiter: string;
  /** Whether spaces after a delimiter are only for looks, as in `a, b, "c, d"`. */
  readonly isSpaced: boolean;
}

interface Parsed {
  /** The rows before any fault. */
  readonly rows: string[][];
  /** The index of the line on which each row starts, and then that of the first line not used. */
  readonly starts: number[];
  readonly fault: "open quote" | "stray quote" | undefined;
}

export const isBlankCell = (cell: string): boolean => cell.trim() === "";
export const isBlankRow = (cells: readonly string[]): boolean => cells.every(isBlankCell);

/** Parses whole lines of CSV. */
export function parseLines(lines: readonly string[], { delimiter, isSpaced }: Dialect): Parsed {
  const text = `${lines.join("\n")}\n`;
  // `Parser` is the core of `Papa.parse`, which would copy each row and drop a leading U+FEFF. "Fast mode" is slower here.
  const parser = new (papaparse().Parser)({ delimiter, newline: "\n", fastMode: false });
  const { data, errors }: ParseResult<string[]> = parser.parse(
    isSpaced ? withoutSpacing(text, delimiter) : text,
    0,
    false,
  );
  const [error] = errors;
  const rows = lines.length === 0 ? [] : data.slice(0, error?.row ?? -1);
  // The parser's closures outlive it in V8's old generation. Left in `data`, every row would be copied there too.
  data.length = 0;
  const spansLines = error !== undefined || rows.length !== lines.length;
  const starts = [0];
  let line = 0;
  for (const cells of rows) {
    line += spansLines ? 1 + countLineEnds(cells.join("")) : 1;
    starts.push(line);
  }
  return { rows, starts, fault: error && (error.code === "MissingQuotes" ? "open quote" : "stray quote") };
}

function withoutSpacing(text: string, delimiter: string): string {
  const cellStart = String.raw`[\n\u{${delimiter.codePointAt(0)?.toString(16)}}]`;
  // Matching a quoted cell whole leaves the delimiters inside it alone.
  return text.replace(new RegExp(`(^|${cellStart}) *("[^"]*(?:""[^"]*)*"?)?`, "gu"), "$1$2");
}
