import { InputError, locate } from "../../errors/errors.ts";
import type { Batch } from "../batch.ts";
import { tooLong } from "../options.ts";
import type { Layout } from "./decision/layout.ts";
import { isComment } from "./decision/sample.ts";
import { isBlank, MOST_CELLS, RowParser } from "./parse.ts";

const NO_QUOTES = "; --quote none reads quotes as text";
const FAULTS = {
  "broken quote": `broken quote: a quoted cell must end at its closing quote, and a quote inside it is doubled or follows the --escape character${NO_QUOTES}`,
  "too many cells": `this row has more than ${MOST_CELLS} cells; check --delimiter, or read it with lines`,
};

/** The rows of a table as arrays of cells, from its first line on, without comments and empty rows. */
export function* readCells(
  batches: Iterable<Batch<string>>,
  layout: Layout,
  maxRecord: number,
): Generator<Batch<string[]>> {
  let { dialect } = layout.reading;
  let parser = new RowParser(dialect);
  let [start, bytes, width, hasQuoted] = [0, 0, 0, false];
  // The sample may have had no quote, escape or comment. The first odd row with each is weighed before it is read.
  const unweighed = new Set([/"/, /\\/, /^(?:#|\/\/|% )/]);
  const isNews = (line: string): boolean =>
    unweighed.size > 0 && [...unweighed].some((mark) => mark.test(line) && unweighed.delete(mark));
  let file = "";
  for (const batch of batches) {
    const { items, lineOf } = batch;
    const rows: string[][] = [];
    const starts: number[] = [];
    const found = { file: batch.file, items: rows, lineOf: (index: number) => starts[index] as number };
    file = batch.file;
    try {
      for (let at = Math.max(0, layout.line - lineOf(0)); at < items.length; at++) {
        const line = items[at] as string;
        const isFirstLine = parser.open === undefined;
        if (isFirstLine) {
          start = lineOf(at);
          if (start > layout.line && isComment(line, dialect)) continue;
        }
        const cells = parser.feed(line);
        if (isFirstLine && cells?.length !== width && start > layout.sampledTo && isNews(line)) {
          dialect = layout.reconsider(items.slice(at--), hasQuoted ? { quote: dialect.quote } : {});
          parser = new RowParser(dialect);
          continue;
        }
        if (parser.fault) throw new InputError(FAULTS[parser.fault]);
        if (!cells || !isFirstLine) {
          bytes = (isFirstLine ? 0 : bytes + 1) + Buffer.byteLength(line);
          const what = cells ? "this row" : "a quote in this row is still open, and the row";
          if (bytes > maxRecord) throw tooLong(what, maxRecord, { file, line: start });
        }
        if (!cells) continue;
        width = cells.length;
        hasQuoted ||= parser.quoted.length > 0;
        // In a table of one column, `""` is the only way to write an empty cell.
        if (cells.every(isBlank) && (layout.reading.width > 1 || parser.quoted.length === 0)) continue;
        rows.push(cells);
        starts.push(start);
      }
    } catch (error) {
      yield found; // The rows before a fault are sound, and the chain may need no more.
      throw locate(error, { file, line: start });
    }
    yield found;
  }
  if (parser.open) throw new InputError(`a quote in this row is never closed${NO_QUOTES}`, { file, line: start });
}
