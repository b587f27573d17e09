import { InputError, locate, plural, quote } from "../../errors/errors.ts";
import { type Batch, filterBatch } from "../batch.ts";
import { Lookahead } from "../lookahead.ts";
import type { InputOptions } from "../options.ts";
import type { Source } from "../source.ts";
import { readCells } from "./cells.ts";
import { nameColumns } from "./columns.ts";
import { type Layout, layOut } from "./decision/layout.ts";
import type { Reading } from "./decision/reading.ts";
import { isBlank } from "./parse.ts";
import { rowMaker } from "./row.ts";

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
  const layout = decideOn(lines, source, options);
  if (!layout) return;
  let model: Model | undefined;
  let last: string[] | undefined;
  for (const batch of readCells(lines.all(), layout, options.maxRecord)) {
    const [first] = batch.items;
    if (!first) continue;
    const rows = !model && options.table.header ? filterBatch(batch, (row) => row !== first) : batch;
    model ??= options.table.header ? headedModel(first, layout.reading, source, options) : bareModel(first);
    last = rows.items.at(-1);
    yield { ...rows, build: builder(rows, model, layout, options.isRagged) };
  }
  const label = last?.find((cell) => !isBlank(cell));
  if (label && TOTAL.test(label)) source.note(`the last row, ${quote(label)}, looks like a total but was read as data`);
}

function decideOn(
  lines: Lookahead<Batch<string>>,
  source: Source,
  { table, format }: InputOptions,
): Layout | undefined {
  try {
    const delimiter = table.delimiter ?? (format === "tsv" ? "\t" : undefined);
    const layout = layOut(lines, { ...table, delimiter }, !source.isRereadable);
    if (!layout) return undefined;
    const { line, isDoubtful } = layout;
    const { dialect, title } = layout.reading;
    Object.assign(source.findings, { dialect, line });
    const caption = quote(title[0]?.text ?? "");
    if (isDoubtful) source.note(`took line ${line} for the header, and ${caption} for a title; --skip changes that`);
    return layout;
  } catch (error) {
    throw locate(error, { file: source.name });
  }
}

function headedModel(cells: readonly string[], { first, data }: Reading, source: Source, options: InputOptions): Model {
  const header = cells[0] === "#" && first.cells[0] !== "#" ? cells.slice(1) : cells;
  const columns = nameColumns(header, data, (message) => source.note(message));
  source.findings.columns = columns.names.slice(0, columns.used);
  return { make: rowMaker(columns, options), name: "the header", fewest: columns.used, most: columns.names.length };
}

function bareModel({ length }: readonly string[]): Model {
  return { make: (cells) => cells, name: "the first row", fewest: length, most: length };
}

function builder(rows: Batch<string[]>, model: Model, layout: Layout, isRagged: boolean): (index: number) => unknown {
  const { fewest, most } = model;
  return (index) => {
    const cells = rows.items[index] as string[];
    if (cells.length >= fewest && cells.length <= most) return model.make(cells);
    const reach = Math.max(Math.min(most, cells.length), cells.findLastIndex((cell) => !isBlank(cell)) + 1);
    if (reach === most) return model.make(cells.slice(0, most));
    if (isRagged) return model.make(Array.from({ length: Math.max(reach, fewest) }, (_, at) => cells[at] ?? ""));
    const counts = `this row has ${plural(cells.length, "cell")}, but ${model.name} has ${fewest}`;
    const cure = "--ragged reads uneven rows; blockwise describe shows how the table is read";
    const place = { file: rows.file, line: rows.lineOf(index) };
    throw new InputError(`${counts}: ${quote(cells.join(layout.reading.dialect.delimiter))}\n  ${cure}`, place);
  };
}
