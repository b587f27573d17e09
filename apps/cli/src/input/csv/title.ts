import { isBlankCell } from "./parse.ts";

/** A row from the start of a file. */
export interface SampleRow {
  readonly cells: readonly string[];
  readonly line: number;
  readonly followsBlank: boolean;
}

export interface Header {
  /** Which of the rows it is. Those above it are a title. */
  readonly index: number;
  /** Whether the rows above could also be the table's own first rows. */
  readonly isDoubtful: boolean;
}

const LONGEST_TITLE = 20;

/** A number, an amount, a date or a time. */
export const isFigure = (cell: string): boolean => /\d/.test(cell) && /^[^\p{L}]*$/u.test(cell);
const isName = (cell: string): boolean => !isFigure(cell) || /^\s*(19|20)\d\d\b/.test(cell);
const filled = (cells: readonly string[]): number => cells.filter((cell) => !isBlankCell(cell)).length;

/** Finds the header among a file's first rows that are not blank. */
export function findHeader(rows: readonly SampleRow[]): Header {
  const candidates = rows.slice(1, LONGEST_TITLE + 1).flatMap((_, above) => judge(rows, above + 1) ?? []);
  return candidates.find(({ isDoubtful }) => !isDoubtful) ?? candidates[0] ?? { index: 0, isDoubtful: false };
}

function judge(rows: readonly SampleRow[], index: number): Header | undefined {
  const { cells, followsBlank } = rows[index] as SampleRow;
  const above = rows.slice(0, index).map((row) => row.cells);
  const below = rows.slice(index + 1, index + 21).map((row) => row.cells);
  if (filled(cells) < 2 || (below[0] && below[0].length < filled(cells))) return undefined;
  const namesFigures = cells.some(
    (cell, column) => /\p{L}/u.test(cell) && mostly(below, (row) => isFigure(row[column] ?? "")),
  );
  const allNames = cells.every(isName);
  if (above.every(isCaption)) {
    // A padded caption could be a header whose other names are empty, so what follows must look like names.
    const isPadded = above.some((row) => row.length === cells.length);
    if (isPadded || !followsBlank ? !allNames && !namesFigures : cells.every(isFigure)) return undefined;
    return { index, isDoubtful: !followsBlank && !namesFigures };
  }
  // Rows such as "Exported:,2024-05-01" or "Sales, by city" could be a header and its data: that takes more to rule out.
  if (!allNames || !(namesFigures || followsBlank)) return undefined;
  const isAside = (row: readonly string[]): boolean =>
    isCaption(row) ||
    row.length < cells.length ||
    (namesFigures && filled(cells) === cells.length && filled(row) < cells.length / 2) ||
    (followsBlank &&
      namesFigures &&
      (row.findLastIndex((cell) => !isBlankCell(cell)) + 1 < filled(cells) || isProse(row, cells)));
  return above.every(isAside) ? { index, isDoubtful: !(namesFigures && followsBlank) } : undefined;
}

function isCaption([first = "", ...others]: readonly string[]): boolean {
  return (!isBlankCell(first) && filled(others) === 0) || first.startsWith("# ");
}

/** A sentence with a comma in it, or a label and its value. */
function isProse(row: readonly string[], header: readonly string[]): boolean {
  const isSpaced = (cells: readonly string[]): boolean => cells[1]?.startsWith(" ") ?? false;
  return (isSpaced(row) && !isSpaced(header)) || (row[0]?.endsWith(":") ?? false);
}

function mostly<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length > items.length / 2;
}
