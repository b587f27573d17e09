import { InputError } from "../../errors/errors.ts";
import type { Batch } from "../batch.ts";
import { exceeds, tooLong } from "../options.ts";
import { countLineEnds } from "../text/lines.ts";
import type { Dialect } from "./dialect.ts";
import { parseLines } from "./parse.ts";
import { MOST_CELLS } from "./scan.ts";

const FAULTS = {
  "stray quote": 'broken quote: a quoted cell must end at its closing quote, and a quote inside it is written ""',
  "too many cells": `this row has more than ${MOST_CELLS} cells; check --delimiter, or read it with lines`,
};

/** The rows of CSV as arrays of cells, from the line `firstLine` on. */
export function* readCells(
  batches: Iterable<Batch<string>>,
  dialect: Dialect,
  firstLine: number,
  maxRecord: number,
): Generator<Batch<string[]>> {
  // The lines of a row whose quote is still open, kept in few pieces.
  let open: { file: string; line: number; pieces: string[]; bytes: number } | undefined;
  for (const { file, items, lineOf } of batches) {
    const skipped = Math.max(0, firstLine - lineOf(0));
    let lines = skipped > 0 ? items.slice(skipped) : items;
    if (lines.length === 0) continue;
    const line = open?.line ?? lineOf(skipped);
    // Only the new lines are parsed until they close the quote, so that a long cell takes linear time.
    if (!open || endsOpenRow(lines, dialect)) {
      const carried = open?.pieces.join("\n");
      if (carried !== undefined) lines = [carried, ...lines];
      const { rows, starts, fault } = parseLines(lines, dialect);
      const used = starts.at(-1) as number;
      // What was carried over is many lines, but only one element.
      const folded = countLineEnds(carried ?? "");
      const indexes = folded === 0 ? starts : starts.map((start) => Math.max(0, start - folded));
      const tooLongAt = used === rows.length ? -1 : findTooLong(lines, indexes, maxRecord);
      const rowLine = (index: number): number => line + (starts[index] as number);
      yield { file, items: tooLongAt < 0 ? rows : rows.slice(0, tooLongAt), lineOf: rowLine };
      if (tooLongAt >= 0) throw tooLong("this row", maxRecord, { file, line: rowLine(tooLongAt) });
      if (fault && fault !== "open quote") throw new InputError(FAULTS[fault], { file, line: line + used });
      open = fault && { file, line: line + used, pieces: [], bytes: 0 };
      lines = lines.slice(indexes.at(-1));
    }
    if (!open) continue;
    const piece = lines.join("\n");
    open.pieces.push(piece);
    open.bytes += Buffer.byteLength(piece) + 1;
    if (open.bytes > maxRecord) throw tooLong("a quote in this row is still open, and the row", maxRecord, open);
  }
  if (open) throw new InputError("a quote in this row is never closed", open);
}

function endsOpenRow(lines: readonly string[], dialect: Dialect): boolean {
  const { rows, fault } = parseLines(['"', ...lines], dialect);
  return rows.length > 0 || fault !== "open quote";
}

function findTooLong(lines: readonly string[], starts: readonly number[], maxRecord: number): number {
  return starts.slice(1).findIndex((end, row) => exceeds(lines.slice(starts[row], end).join("\n"), maxRecord));
}
