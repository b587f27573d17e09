import type { DecimalMark } from "../input/options.ts";
import { readingsOf } from "./readings.ts";

interface Column {
  /** The marks that some cell can only be read with. */
  readonly marks: Set<DecimalMark>;
  hasAmbiguous: boolean;
  hasText: boolean;
  /** Whether its name or any cell shows that it holds dates, lists or versions. */
  hasLabels: boolean;
  /** Whether every cell that shows a mark could be a date. */
  isAllDates: boolean;
  /** How many digits follow the mark in such cells: in all of them, and in those that end in 0. */
  readonly lengths: Set<number>;
  readonly paddedLengths: Set<number>;
}

const LABEL_NAME =
  /\b(?:v|ver|vers[ií][oó]n\w*|versie|rev|revision|release|build|firmware|os|sdk|api|date|datum|fecha|day|month|monat|mois|mes|week|kw|quarter|quartal|period\w?|ids?|codes?|tags|lists?|liste|refs|sizes|chapter|section|kapitel)$/;
/** A leading zero, an ordinal's point, or three parts. */
const LABEL = /^0\d+[.,]\d+$|^\d+\.$|^v?\d+([.,])\d+\1\d{1,2}\b/;
const DATE =
  /^(?:(?:1[0-2]|[1-9])[.,](?:19|20)\d\d|(?:(?:19|20)\d\d|[12]\d|3[01])\.(?:0[1-9]|1[0-2])|(?:19|20)\d\d\.[1-9])$/;

/** Amounts are padded alike or not at all, so 1.10 beside 1.9 is a version. */
function holdsLabels({ hasLabels, isAllDates, marks, lengths, paddedLengths }: Column): boolean {
  return (
    hasLabels || (isAllDates && marks.size > 0) || (lengths.has(1) && paddedLengths.has(2) && !paddedLengths.has(1))
  );
}

function newColumn(name: string): Column {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, " ").toLowerCase();
  const hasLabels = LABEL_NAME.test(words);
  return {
    marks: new Set(),
    hasAmbiguous: false,
    hasText: false,
    hasLabels,
    isAllDates: true,
    lengths: new Set(),
    paddedLengths: new Set(),
  };
}

/** What the cells of one file show about its decimal mark, column by column. */
export class Survey {
  readonly #columns = new Map<string, Column>();

  /** Takes a row, a JSON value, or a line, whose words then count as its cells. */
  add(record: unknown): void {
    const cells = typeof record === "string" ? record.split(/[\s;|]+/) : Object(record);
    for (const [name, cell] of Object.entries(cells)) {
      if (typeof cell === "string" && cell.trim() !== "") this.#addCell(name, cell);
    }
  }

  get hasAmbiguous(): boolean {
    return [...this.#columns.values()].some((column) => column.hasAmbiguous);
  }

  /** The marks shown by the columns that hold ambiguous cells. Labels count only if no other column has such cells. */
  get ownMarks(): DecimalMark[] {
    const isAmounts = (column: Column): boolean => column.hasAmbiguous && !holdsLabels(column);
    return this.#marksOf([...this.#columns.values()].some(isAmounts) ? isAmounts : (column) => column.hasAmbiguous);
  }

  /** Those, or else the marks of other columns of numbers. A "1.2" among names, dates or versions shows nothing. */
  get marks(): DecimalMark[] {
    const own = this.ownMarks;
    return own.length > 0 ? own : this.#marksOf((column) => !column.hasText && !holdsLabels(column));
  }

  #marksOf(counts: (column: Column) => boolean): DecimalMark[] {
    return [...new Set([...this.#columns.values()].filter(counts).flatMap((column) => [...column.marks]))];
  }

  #addCell(name: string, cell: string): void {
    const column = this.#columns.get(name) ?? newColumn(name);
    this.#columns.set(name, column);
    if (/^\d+$/.test(cell)) return;
    const { ".": byPoint, ",": byComma } = readingsOf(cell);
    if (byPoint === undefined && byComma === undefined) column.hasText = true;
    else if (byPoint === undefined || byComma === undefined) {
      column.marks.add(byPoint === undefined ? "," : ".");
      column.isAllDates &&= DATE.test(cell);
      const fraction = /^\d+\.(\d+)$/.exec(cell)?.[1] ?? "";
      column.lengths.add(fraction.length);
      if (fraction.endsWith("0")) column.paddedLengths.add(fraction.length);
    } else if (byPoint !== byComma) column.hasAmbiguous = true;
    column.hasLabels ||= LABEL.test(cell);
  }
}
