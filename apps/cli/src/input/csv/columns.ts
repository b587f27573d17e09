import { quote } from "../../errors/errors.ts";
import type { SampleRow } from "./decision/sample.ts";

export interface Columns {
  /** A distinct name for each place in a row. */
  readonly names: readonly string[];
  /** How many of them a row always has. The rest are unnamed and were empty in the first rows: a trailing delimiter. */
  readonly used: number;
}

/** The columns of a table, from its header and first rows. */
export function nameColumns(
  header: readonly string[],
  data: readonly SampleRow[],
  note: (message: string) => void,
): Columns {
  const given = header.map((cell) => cell.trim());
  const isUsed = (name: string, at: number): boolean =>
    name !== "" || data.some(({ cells, reach }) => reach > at && cells[at]?.trim());

  const written = new Set(given);
  const repeats = new Map<string, number>();
  const names = given.map((cell, at) => {
    const base = cell || `column_${at + 1}`;
    let count = (repeats.get(base) ?? (cell === "" && written.has(base) ? 1 : 0)) + 1;
    const isFirstRepeat = count === 2;
    while (count > 1 && written.has(`${base}_${count}`)) count++;
    repeats.set(base, count);
    if (count === 1) return base;
    if (cell !== "" && isFirstRepeat)
      note(`the header repeats ${quote(cell)}; the second is ${quote(`${base}_${count}`)}`);
    return `${base}_${count}`;
  });
  return { names, used: given.findLastIndex(isUsed) + 1 };
}
