import type { Dialect } from "./dialect.ts";
import { isBlank } from "./parse.ts";
import { plainCells, type SampleRow } from "./sample.ts";

// A reading pays points for all that it leaves unexplained. What is odd about the header or the title, every row pays.

/** What each row pays for being split at such a delimiter, and a cell for keeping one: bare, or before a space. */
export const DELIMITERS: Readonly<Record<string, { use: number; bare: number; loose: number }>> = {
  ",": { use: 0, bare: 3, loose: 0.8 },
  ";": { use: 0, bare: 3, loose: 1.2 },
  "\t": { use: 0, bare: 5, loose: 5 },
  "|": { use: 0, bare: 3, loose: 2 },
  ":": { use: 1.7, bare: 0.7, loose: 0 },
  "^": { use: 1, bare: 1, loose: 0 },
  "~": { use: 1, bare: 1, loose: 0 },
  " ": { use: 0.55, bare: 0, loose: 0 },
};

const LEFTOVERS: readonly (readonly [RegExp, number])[] = [
  ...Object.entries(DELIMITERS).flatMap(([mark, { bare, loose }]) => [
    [new RegExp(`\\${mark}(?! )`, "g"), bare] as const,
    [new RegExp(`\\${mark} `, "g"), loose] as const,
  ]),
  [/[^\s,;|] (?=\S)/g, 0.33],
  [/(?:^|\s)[-+]?\d[\d.]* | [-+]?\d[\d.]*$/gm, 0.17],
  [/\d,? +[-+]?\.?\d|[,;] [-+]?[\d.]+(?:[,;]|$)/gm, 1],
  [/[^\s,;|.] {2,}(?=\S)/g, 1.5],
];
const LEFTOVER_QUOTES: typeof LEFTOVERS = [
  [/^".*"$/gm, 4.5],
  [/^"|"$/gm, 1.5],
  [/^'.*'$/gm, 0.8],
  [/^'|'$/gm, 0.3],
  [/\\["']|\\$/gm, 0.4],
];
/** Cells whose marks are their own: numbers as people write them, dates with times, and links. */
const VALUES =
  /^[-+(\p{Sc} ]{0,3}(?:\d+|\d{1,3}(?:[., ]\d{3})+)(?:[.,]\d+)?(?:[eE][-+]?\d+)?[%)\p{Sc} ]{0,3}$|(?:\b\d[\d./-]{5,9} )?\b\d\d?(?::\d\d){1,2}|:\/\//gmu;
const MISSING = /^\s*(?:#?n\/?a|nan|null|none|[-?.]+)?\s*$/i;
/** How a line starts that may be a comment. */
export const MARKED = /^\s*(?:#|\/\/|% )/;

/** What a row pays for the marks left in its cells. Repeats of a mark can at most double its price. */
export function clutterOf({ bare, state }: SampleRow, dialect: Dialect): number {
  const text = bare
    .map((cell) => cell.trim())
    .join("\n")
    .replace(VALUES, "0");
  const price = (total: number, [pattern, points]: (typeof LEFTOVERS)[number]): number => {
    const count = points === 0 ? 0 : (text.match(pattern)?.length ?? 0);
    return count === 0 ? total : total + points * (2 - 1 / count);
  };
  const quotes = state === "broken" ? (dialect.delimiter === "\t" ? 12 : 4) : LEFTOVER_QUOTES.reduce(price, 0);
  return LEFTOVERS.reduce(price, quotes);
}

/** A number, an amount, a date or a time. */
const isFigure = (cell: string): boolean => /\d/.test(cell) && !/\p{L}/u.test(cell.replace(/\d[eET][-+]?\d|Z$/g, ""));
const isName = (cell: string): boolean => !isFigure(cell) || /^\s*(19|20)\d\d\b/.test(cell);
const filled = ({ cells }: SampleRow): number => cells.filter((cell) => !isBlank(cell)).length;
const isMarked = ({ lines }: SampleRow): boolean => MARKED.test(lines[0] as string);
const share = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.filter(test).length / (items.length || 1);

/** Whether some word among these cells stands over a column of figures. */
function namesFigures(cells: readonly string[], below: readonly SampleRow[]): boolean {
  const rows = below.slice(0, 20);
  return cells.slice(0, 100).some((cell, place) => {
    if (isFigure(cell) || MISSING.test(cell)) return false;
    const column = rows.map((row) => row.cells[place] ?? "").filter((other) => !MISSING.test(other));
    return share(column, isFigure) > 0.5;
  });
}

function commonestWidth(rows: readonly SampleRow[], preferred: number): number {
  const counts = new Map([[preferred, 0]]);
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((most, other) => (other[1] > most[1] ? other : most))[0];
}

/** A whole reading of a sample: a dialect, and the row that starts the table. */
export interface Reading {
  readonly dialect: Dialect;
  readonly title: readonly SampleRow[];
  /** The header, or the first row of a table without one. */
  readonly first: SampleRow;
  readonly data: readonly SampleRow[];
  readonly points: number;
  /** Whether the title could also be the table's own first rows. */
  readonly isDoubtful: boolean;
}

/** Scores the reading whose table starts at `rows[start]`. `clutter` has each row's `clutterOf`. */
export function score(rows: readonly SampleRow[], clutter: readonly number[], start: number, dialect: Dialect): Reading {
  const { delimiter, isSpaced, quote } = dialect;
  const title = rows.slice(0, start);
  const data = rows.slice(start + 1).filter(({ state }) => state !== "comment");
  const first = withoutMark(rows[start] as SampleRow, data[0], dialect);
  const width = first.cells.length;
  const usual = commonestWidth(data, width);
  const fits = (row: SampleRow): boolean => row.cells.length >= first.reach && row.reach <= width;
  const isProse = (line: string): boolean =>
    line.includes(`${delimiter} `) && line.split(delimiter).every((part, at) => at === 0 || part.startsWith(" "));
  const isLoose = ({ lines }: SampleRow): boolean => isProse(lines[0] as string);
  const isTight = delimiter !== " " && share(data.slice(0, 20), isLoose) < 0.5;
  const isRecord = (line: string, cells = plainCells(line, dialect)): boolean =>
    cells.length === width && !(isTight && isProse(line)) && !namesFigures(cells, data);
  const isSingleSpaced = !data[1]?.followsBlank;
  const isApart = first.followsBlank && isSingleSpaced;
  const isConfirmed = namesFigures(first.cells, data);

  /** How much a line above the header looks like a row of the table. */
  function likeness(row: SampleRow): number {
    const isAsWide = row.cells.length === width;
    if (isMarked(row)) return row === title.at(-1) && isAsWide && width > 1 ? 0.4 : 0;
    if (width === 1) return 8;
    if (row.reach === 1 || (delimiter === " " && !isAsWide && share(row.cells, isFigure) < 0.5)) return 0.25;
    if ((isTight && isLoose(row)) || /[:=]\s*$/.test(row.cells[0] as string)) return isAsWide ? 2 : 0.25;
    if (filled(row) < filled(first) / 2 && row.cells.length >= width) return isApart ? 1 : 2.5;
    if (!isAsWide || row.reach < first.reach) return isApart ? 1.75 : 3.5;
    return isApart ? 3 : 8;
  }

  function rowPoints(row: SampleRow, at: number): number {
    const [line = ""] = row.lines;
    if (at < start && isMarked(row)) return 0.01;
    if (at < start) return (clutter[at] as number) + (row.reach > 2 && likeness(row) > 1 ? 2 : /\s/.test(line) ? 0.01 : 0.15);
    if (row.state === "comment" && at > start) return isRecord(line) || (row.reach > 1 && !/\s/.test(line)) ? 5 : 0.5;
    const swallows = row.lines.length > 1 && width > 1 && row.lines.every((each) => isRecord(each));
    const ragged = fits(row) || row.state === "cut" || at === start ? 0 : row.cells.length === usual ? 2.5 : 4;
    const misfit = isMarked(row) && at > start && !isRecord(line) ? 1 : 0;
    return (clutter[at] as number) + ragged + misfit + (swallows ? 5 * row.lines.length : 0);
  }

  const used = first.cells.filter((cell, place) => !isBlank(cell) || data.some((row) => fits(row) && row.reach > place));
  const figures = share(used, (cell) => !isName(cell) || /^(?:nan|null|n\/a)$/i.test(cell));
  const next = data.findIndex((row) => row.cells.length === usual && row.reach > usual / 2);
  const titleLikeness = title.reduce((most, row) => Math.max(most, likeness(row)), 0);
  const headerPoints = [
    [true, clutter[start] as number],
    [true, titleLikeness],
    [true, 4 * share(used, isBlank)],
    [figures > 0, 1.5 + 2 * figures],
    [titleLikeness > 0 && !isConfirmed, 0.5],
    [start > 0 && data.length === 0, 3],
    [next >= 0 && namesFigures(data[next]?.cells ?? [], data.slice(next + 1)), 3],
    [usual !== width && isSingleSpaced && data[0]?.followsBlank && !fits(data[0]), 2.5],
    [isMarked(first), usual !== width || /: /.test(first.lines[0] as string) ? 2.5 : 0.2],
    [isMarked(first) && width === 1 && /\s/.test(first.lines[0] as string), 0.5],
    [isTight && data.length > 0 && isLoose(first), 1.5],
    [!isSpaced && width > 1 && first.cells.slice(1).every((cell) => cell.startsWith(" ")), 1],
    [first.reach === 1 && width > 1, 0.2],
    [isSpaced || delimiter === " ", isSpaced ? 0.25 : 0.4],
    [true, DELIMITERS[delimiter]?.use ?? 0],
    [quote === "'", 0.01],
  ] as const;
  const dialectPoints = [
    [delimiter === "", 2],
    [quote === "'", 2],
    [quote === "", delimiter === "," || delimiter === ";" || delimiter === "" ? 7 : 1],
    [dialect.escape !== "", 0.5],
    [dialect.comment !== "", 0.15],
  ] as const;
  const sum = (flaws: readonly (readonly [unknown, number])[]): number =>
    flaws.reduce((total, [applies, points]) => (applies ? total + points : total), 0);
  const points = rows.reduce(
    (total, row, at) => total + rowPoints(row, at),
    sum(dialectPoints) + sum(headerPoints) * (data.length + 1),
  );
  const isSure = titleLikeness > 0.4 ? isApart && isConfirmed : isApart || isConfirmed || title.every(isMarked);
  return { dialect, title, first, data, points, isDoubtful: !isSure };
}

/** In `# x y`, above rows of two cells, the mark is no column. */
function withoutMark(row: SampleRow, below: SampleRow | undefined, { delimiter }: Dialect): SampleRow {
  const hasMark = delimiter === " " && row.cells[0] === "#" && row.reach - 1 === below?.reach;
  return hasMark ? { ...row, cells: row.cells.slice(1), reach: row.reach - 1 } : row;
}
