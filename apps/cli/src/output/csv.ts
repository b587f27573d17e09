import { CommandError, quote } from "../errors/errors.ts";
import { readingsOf } from "../numbers/readings.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { cellText, Grid } from "./grid.ts";
import type { Printer, Shape } from "./shape.ts";

const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const SIGNED_NUMBER = /^[-+](?:\d[\d.,]*(?:[eE][-+]?\d+)?%?)?$/;
/** Quotes are doubled a piece of a cell at a time, since V8 spends some 60 bytes on each match of one replacement. */
const PIECE_LENGTH = 65_536;

/** Whether `num` reads it. `-A$5` and `-USD5` are left out, since they also name cells of a sheet. */
function isAmount(text: string): boolean {
  if (SIGNED_NUMBER.test(text)) return true;
  return !/^\s|[A-Z]\$?\d/.test(text) && Object.values(readingsOf(text)).some((value) => value !== undefined);
}

function toCell(value: unknown): string {
  const text = cellText(value);
  // A leading apostrophe is how spreadsheets mark text.
  const inert = FORMULA.test(text) && !isAmount(text) ? `'${text}` : text;
  // Semicolons and tabs are quoted too: some spreadsheets split there, and a formula could follow.
  return /[",;\t\r\n]/.test(inert) ? `"${doubleQuotes(inert)}"` : inert;
}

function doubleQuotes(text: string): string {
  let doubled = "";
  for (let at = 0; at < text.length; at += PIECE_LENGTH) {
    doubled += text
      .slice(at, at + PIECE_LENGTH)
      .split('"')
      .join('""');
  }
  return doubled;
}

export function csvPrinter(shape: Shape, terminal: Terminal): Printer {
  const grid = new Grid(shape);
  for (const element of shape.elements ?? []) grid.place(element);
  const writeRow = (cells: readonly unknown[]): void => terminal.data(`${cells.map(toCell).join(",") || '""'}\n`);
  let width: number | undefined;
  return {
    add(element) {
      const cells = grid.place(element);
      if (width === undefined && grid.hasHeader) writeRow(grid.names);
      width ??= cells.length;
      if (grid.hasHeader && cells.length > width) {
        const name = quote(grid.names[width] as string);
        throw new CommandError(
          `the column ${name} turns up after the CSV header was written; end the chain with toArray()`,
        );
      }
      writeRow(cells);
    },
  };
}
