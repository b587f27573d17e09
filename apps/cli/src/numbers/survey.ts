import type { DecimalMark } from "../input/options.ts";
import { readingsOf } from "./readings.ts";

interface Column {
  /** The marks that some cell can only be read with. */
  readonly marks: Set<DecimalMark>;
  hasAmbiguous: boolean;
  hasText: boolean;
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

  /** The marks shown by the columns that hold ambiguous cells. */
  get ownMarks(): DecimalMark[] {
    return this.#marksOf((column) => column.hasAmbiguous);
  }

  /** Those, or else the marks of other columns of numbers. A "1.2" among names or versions shows nothing. */
  get marks(): DecimalMark[] {
    const own = this.ownMarks;
    return own.length > 0 ? own : this.#marksOf((column) => !column.hasText);
  }

  #marksOf(counts: (column: Column) => boolean): DecimalMark[] {
    return [...new Set([...this.#columns.values()].filter(counts).flatMap((column) => [...column.marks]))];
  }

  #addCell(name: string, cell: string): void {
    const column = this.#columns.get(name) ?? { marks: new Set(), hasAmbiguous: false, hasText: false };
    this.#columns.set(name, column);
    if (/^\d+$/.test(cell)) return;
    const { ".": byPoint, ",": byComma } = readingsOf(cell);
    if (byPoint === undefined && byComma === undefined) column.hasText = true;
    else if (byPoint === undefined) column.marks.add(",");
    else if (byComma === undefined) column.marks.add(".");
    else if (byPoint !== byComma) column.hasAmbiguous = true;
  }
}
