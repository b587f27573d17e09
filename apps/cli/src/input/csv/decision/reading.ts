import type { Dialect } from "../dialect.ts";
import { isBlank } from "../parse.ts";
import { plainCells, type SampleRow } from "./sample.ts";

// Near enough, and unlike \p{L} it takes no millisecond to compile.
const LETTER = /[A-Za-z\u00c0-\u1fff\u3040-\ud7ff]/;
const MISSING = /^\s*(?:#?n\/?a|nan|null|none|[-?.]+)?\s*$/i;

/** A number, an amount, a date or a time. */
export const isFigure = (cell: string): boolean =>
  /\d/.test(cell) && !LETTER.test(cell.replace(/\d[eET][-+]?\d|Z$/g, ""));
/** What no column is called. A year may be a name. */
export const isNoName = (cell: string): boolean =>
  (isFigure(cell) && !/^\s*(19|20)\d\d\b/.test(cell)) || /^(?:nan|null|n\/a)$/i.test(cell);
export const share = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.filter(test).length / (items.length || 1);

/** Whether some word among these cells stands over a column of figures. */
export function namesFigures(cells: readonly string[], below: readonly SampleRow[]): boolean {
  const rows = below.slice(0, 12);
  return cells.slice(0, 100).some((cell, place) => {
    if (isFigure(cell) || MISSING.test(cell)) return false;
    const column = rows.map((row) => row.cells[place] ?? "").filter((other) => !MISSING.test(other));
    return share(column, isFigure) > 0.5;
  });
}

/** A whole reading of a sample: a dialect, and the row that starts the table. */
export class Reading {
  readonly dialect: Dialect;
  readonly title: readonly SampleRow[];
  /** The header, or the first row of a table without one. */
  readonly first: SampleRow;
  readonly comments: readonly SampleRow[];
  readonly data: readonly SampleRow[];
  readonly width: number;
  /** The header's cells, without empty ones that have nothing below them. */
  readonly names: readonly string[];
  /** How many rows have each width, where a row that fits counts as having the header's. */
  readonly widths: ReadonlyMap<number, number>;
  readonly usualWidth: number;
  /** Whether the rows mostly have no space after their delimiters. */
  readonly isTight: boolean;
  /** Whether a blank line stands above the header, and below it. Neither counts where blank lines part all rows. */
  readonly isApart: boolean;
  readonly isCutOff: boolean;
  /** Whether the header has a word over a column of figures. */
  readonly isConfirmed: boolean;

  constructor(rows: readonly SampleRow[], start: number, dialect: Dialect) {
    const below = rows.slice(start + 1);
    const data = below.filter(({ state }) => state !== "comment");
    this.dialect = dialect;
    this.title = rows.slice(0, start);
    this.comments = below.filter(({ state }) => state === "comment");
    this.data = data;
    this.first = this.withoutMark(rows[start] as SampleRow, data[0]);
    this.width = this.first.cells.length;
    const reach = data.reduce((most, row) => (this.widthOf(row) === this.width ? Math.max(most, row.reach) : most), 0);
    this.names = this.first.cells.filter((cell, place) => place < reach || !isBlank(cell));
    const widths = new Map([[this.width, 0]]);
    for (const row of data) widths.set(this.widthOf(row), (widths.get(this.widthOf(row)) ?? 0) + 1);
    this.widths = widths;
    [this.usualWidth] = [...widths].reduce((most, other) => (other[1] > most[1] ? other : most));
    this.isTight = dialect.delimiter !== " " && share(data.slice(0, 12), ({ text }) => !this.#isLoose(text)) > 0.5;
    this.isApart = this.first.followsBlank && !data[1]?.followsBlank;
    this.isCutOff = data[0]?.followsBlank === true && !data[1]?.followsBlank;
    this.isConfirmed = namesFigures(this.first.cells, data);
  }

  widthOf({ cells, reach, state }: SampleRow): number {
    return state === "cut" || (cells.length >= this.first.reach && reach <= this.width) ? this.width : cells.length;
  }

  /** Whether every delimiter in the line comes before a space, unlike those of the rows. */
  isSentence(line: string): boolean {
    return this.isTight && this.#isLoose(line);
  }

  /** Whether the line could be one more row. */
  isRecord(line: string): boolean {
    const cells = plainCells(line, this.dialect);
    return cells.length === this.width && !this.isSentence(line) && !namesFigures(cells, this.data);
  }

  /** In `# x y`, above rows of two cells, the mark is no column. */
  withoutMark(row: SampleRow, below: SampleRow | undefined): SampleRow {
    const hasMark =
      this.dialect.delimiter === " " && row.cells[0] === "#" && row.reach > 2 && row.reach - 1 === below?.reach;
    return hasMark ? { ...row, cells: row.cells.slice(1), reach: row.reach - 1 } : row;
  }

  #isLoose(line: string): boolean {
    const [, ...others] = line.split(this.dialect.delimiter || "\n", 100);
    return others.length > 0 && others.every((part) => part.startsWith(" "));
  }
}
