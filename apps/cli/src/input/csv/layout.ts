import type { InputOptions } from "../options.ts";
import type { Dialect } from "./dialect.ts";
import { isBlankRow, parseLines } from "./parse.ts";
import { findHeader, type Header, isFigure, type SampleRow } from "./title.ts";

/** How a file lays out its table. */
export interface Layout extends Dialect {
  /** The first rows of the table, from the header on. */
  readonly rows: readonly SampleRow[];
  /** The first row of the title above it, if taking it for a title was a guess. */
  readonly doubtfulTitle: SampleRow | undefined;
}

// A comma comes after these, since it is also common in the text and numbers of tables that use them.
const STRONG_DELIMITERS = ["\t", ";"];
const DELIMITERS = [...STRONG_DELIMITERS, ",", "|"];

/** The layout that fits a file's first lines best. */
export function detectLayout(lines: readonly string[], options: InputOptions): Layout {
  const declared = /^"?sep=(.)"?[\s,;]*$/i.exec(lines[0] ?? "")?.[1];
  const body = declared ? ["", ...lines.slice(1)] : lines;
  const stated = options.delimiter ?? declared ?? (options.format === "tsv" ? "\t" : undefined);
  const layOut = (delimiter: string): Layout => {
    const tight = layOutWith(body, { delimiter, isSpaced: false }, options);
    return isSpaced(tight) ? layOutWith(body, { delimiter, isSpaced: true }, options) : tight;
  };
  if (stated) return layOut(stated);
  const candidates = DELIMITERS.map(layOut).filter((layout) => widthOf(layout) > 1);
  const best = candidates.reduce((one, other) => (isBetter(other, one) ? other : one), candidates[0] as Layout);
  if (best) return best;
  // One column. Its commas are errors, unless they all stand in numbers.
  const whole = layOut(";");
  const isNumeric = whole.rows.slice(1).every(({ cells }) => cells.every(isFigure));
  return isNumeric && whole.rows.length > 1 ? whole : layOut(",");
}

function layOutWith(lines: readonly string[], dialect: Dialect, options: InputOptions): Layout {
  const { rows, starts } = parseLines(lines, dialect);
  const sample = rows
    .map((cells, at) => ({
      cells,
      line: (starts[at] as number) + 1,
      followsBlank: at > 0 && isBlankRow(rows[at - 1] ?? []),
    }))
    .filter(({ cells }) => !isBlankRow(cells));
  const header: Header = options.header ? findHeader(sample) : { index: 0, isDoubtful: false };
  return { ...dialect, rows: sample.slice(header.index), doubtfulTitle: header.isDoubtful ? sample[0] : undefined };
}

function isSpaced({ rows }: Layout): boolean {
  const [, ...others] = rows[0]?.cells ?? [];
  return others.length > 0 && others.every((cell) => cell.startsWith(" "));
}

const widthOf = ({ rows }: Layout): number => rows[0]?.cells.length ?? 0;

/** The share of rows that are as wide as the first. */
function evenness(layout: Layout): number {
  return layout.rows.filter(({ cells }) => cells.length === widthOf(layout)).length / layout.rows.length;
}

/** Whether `later` beats a delimiter that comes before it in the order of preference. */
function isBetter(later: Layout, earlier: Layout): boolean {
  const evenRows = (layout: Layout): number => Math.round(evenness(layout) * layout.rows.length);
  if (evenRows(later) !== evenRows(earlier)) return evenRows(later) > evenRows(earlier);
  if (later.rows.length !== earlier.rows.length) return later.rows.length > earlier.rows.length;
  return !STRONG_DELIMITERS.includes(earlier.delimiter) && widthOf(later) > widthOf(earlier);
}
