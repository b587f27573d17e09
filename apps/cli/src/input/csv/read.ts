import { InputError, plural, quote } from "../../errors/errors.ts";
import { type Batch, filterBatch } from "../batch.ts";
import { Lookahead } from "../lookahead.ts";
import type { InputOptions } from "../options.ts";
import type { Source } from "../source.ts";
import { readCells } from "./cells.ts";
import { nameColumns } from "./columns.ts";
import { detectLayout, type Layout } from "./layout.ts";
import { isBlankCell, isBlankRow } from "./parse.ts";
import { rowMaker } from "./row.ts";
import { MOST_CELLS } from "./scan.ts";

const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 4 * 1024 * 1024;
const TOTAL = /^\s*((grand |sub)?totals?|sum|summe|gesamt|totaal|totale|итого|合計|合计)\s*:?\s*$/i;

/** Makes a record of a row's cells, and says how many cells a row may have. */
interface Model {
  make(cells: string[]): unknown;
  readonly name: string;
  readonly fewest: number;
  readonly most: number;
}

/** The rows of a table: objects keyed by its header, or arrays if it has none. */
export function* readCsv(batches: Generator<Batch<string>>, source: Source, options: InputOptions): Generator<Batch> {
  const lines = new Lookahead(batches);
  const layout = sampleLayout(lines, options);
  const firstLine = layout.rows[0]?.line ?? 1;
  const title = layout.doubtfulTitle?.cells.join(layout.delimiter);
  if (title) source.note(`took line ${firstLine} for the header, and ${quote(title)} for a title`);

  let model: Model | undefined;
  let last: Batch<string[]> | undefined;
  for (const cells of readCells(lines.all(), layout, firstLine, options.maxRecord)) {
    let batch = filterBatch(cells, (row) => !isBlankRow(row));
    const [first] = batch.items;
    if (!first) continue;
    if (!model && options.header) batch = filterBatch(batch, (row) => row !== first);
    model ??= options.header ? headedModel(first, layout, source) : bareModel(first);
    last = batch;
    yield { ...batch, build: builder(batch, model, layout) };
  }
  const label = last?.items.at(-1)?.find((cell) => !isBlankCell(cell));
  if (label && TOTAL.test(label)) source.note(`the last row, ${quote(label)}, looks like a total but was read as data`);
}

function headedModel(header: readonly string[], { rows }: Layout, source: Source): Model {
  const columns = nameColumns(header, rows.slice(1), (message) => source.note(message));
  return { make: rowMaker(columns), name: "the header", fewest: columns.used, most: columns.names.length };
}

function bareModel({ length }: readonly string[]): Model {
  return { make: (cells) => cells, name: "the first row", fewest: length, most: length };
}

function builder({ file, items, lineOf }: Batch<string[]>, model: Model, layout: Layout): (index: number) => unknown {
  return (index) => {
    const cells = items[index] as string[];
    if (cells.length >= model.fewest && cells.length <= model.most) return model.make(cells);
    const counts = `this row has ${plural(cells.length, "cell")}, but ${model.name} has ${model.fewest}`;
    throw new InputError(`${counts}: ${quote(cells.join(layout.delimiter))}`, { file, line: lineOf(index) });
  };
}

/** Reads only until a first record is in sight, so a slow pipe is not held back. */
function sampleLayout(lines: Lookahead<Batch<string>>, options: InputOptions): Layout {
  // After a blank line, what looks like the first record may yet be the header.
  const isEnough = ({ rows }: Layout): boolean => rows.length > (options.header ? (rows[1]?.followsBlank ? 2 : 1) : 0);
  const sample: string[] = [];
  let layout = detectLayout(sample, options);
  const isFull = (): boolean =>
    sample.length >= SAMPLE_LINES || sample.reduce((length, line) => length + line.length, 0) > SAMPLE_LENGTH;
  while (!isEnough(layout) && !isFull() && lines.more()) {
    // The sample is parsed once for each delimiter, and the start of a huge line says enough.
    for (const line of lines.seen.at(-1)?.items.slice(0, SAMPLE_LINES) ?? [])
      sample.push(line.slice(0, MOST_CELLS - 1));
    layout = detectLayout(sample, options);
  }
  return layout;
}
