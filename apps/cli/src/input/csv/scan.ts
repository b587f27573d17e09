import type { Dialect, Scanned } from "./dialect.ts";

/** Far more than any spreadsheet has columns, and few enough to hold. */
export const MOST_CELLS = 1_000_000;
/** Quotes are replaced a piece of a cell at a time, since V8 spends some 60 bytes on each match of one replacement. */
export const PIECE_LENGTH = 65_536;

/**
 * Reads CSV that ends in a line end, by Papa Parse's rules. It is for the two things that Papa Parse cannot do: skip
 * the spaces before a quote, and read a huge row in little memory, stopping at the first fault.
 */
export function scan(text: string, { delimiter, isSpaced }: Dialect): Scanned {
  const rows: string[][] = [];
  const cellEnd = new RegExp(String.raw`[\n\u{${delimiter.codePointAt(0)?.toString(16)}}]`, "gu");
  let cells: string[] = [];
  for (let at = 0; at < text.length; at = cellEnd.lastIndex) {
    while (isSpaced && delimiter !== " " && text[at] === " ") at++;
    const isQuoted = text[at] === '"';
    const rest = isQuoted ? closingQuote(text, at) + 1 : at;
    if (isQuoted && rest === 0) return { rows, fault: "open quote" };
    cellEnd.lastIndex = rest;
    const { index: end, 0: mark } = cellEnd.exec(text) as RegExpExecArray;
    const bare = text.slice(rest, end);
    if (isQuoted && bare.trim() !== "") return { rows, fault: "stray quote" };
    if (cells.length === MOST_CELLS) return { rows, fault: "too many cells" };
    cells.push(isQuoted ? undouble(text.slice(at + 1, rest - 1)) : bare);
    if (mark !== "\n") continue;
    rows.push(cells);
    cells = [];
  }
  return { rows, fault: undefined };
}

/** The index of the quote that closes the one at `start`, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text[at + 2] === '"' ? at + 2 : text.indexOf('"', at + 2);
  return at;
}

/** Turns each `""` into `"`. */
function undouble(quoted: string): string {
  if (!quoted.includes('"')) return quoted;
  let cell = "";
  for (let at = 0; at < quoted.length; ) {
    const piece = quoted.slice(at, at + PIECE_LENGTH);
    const parts = piece.split('""');
    cell += parts.join('"');
    // Half a pair at the end already stands for the whole of it.
    at += piece.length + (parts.at(-1)?.endsWith('"') ? 1 : 0);
  }
  return cell;
}
