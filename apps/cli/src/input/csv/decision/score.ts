import { isBlank } from "../parse.ts";
import { DELIMITERS } from "./clutter.ts";
import { isFigure, isNoName, namesFigures, type Reading, share } from "./reading.ts";
import type { SampleRow } from "./sample.ts";

// A reading pays points for all that it leaves unexplained. The unit is set by a row that does not fit, which costs 4.

export interface Score {
  readonly reading: Reading;
  readonly points: number;
  /** Whether the title could also be the table's own first rows. */
  readonly isDoubtful: boolean;
}

const sum = <T>(items: readonly T[], points: (item: T, at: number) => number): number =>
  items.reduce((total, item, at) => total + points(item, at), 0);
const priced = (flaws: readonly (readonly [applies: boolean, points: number])[]): number =>
  sum(flaws, ([applies, points]) => (applies ? points : 0));
const isLabel = ({ cells }: SampleRow): boolean => /[:=]\s*$/.test(cells[0] as string);
const hasWords = (text: string): boolean => /\w\s+\w/.test(text);

export function score(reading: Reading): Score {
  const { dialect, title, first, data, width, names, isApart, isConfirmed, isTight } = reading;
  // A lone cell is judged word by word, so that leaving a row of data unsplit does not make it a better header.
  const figures = share(width === 1 ? first.text.split(/[\s,;:|]+/) : names, isNoName);
  const use = DELIMITERS[dialect.delimiter]?.use ?? 0;
  const isEven = use === 0 && data.length > 1 && reading.widths.size === 1;
  const isClear = figures === 0 && data.length > 0 && (isApart || (isTight && (isConfirmed || isEven)));
  const likenesses = title.map((row, at) => likeness(row, at, reading));
  const worst = likenesses.reduce((most, each) => Math.max(most, each), 0);

  // Above a clear header, prose is what one expects. Elsewhere a skipped line may be a lost row.
  const skipping = ({ isMarked, marks, prose, reach, text }: SampleRow, at: number): number => {
    const like = likenesses[at] as number;
    if (isMarked) return 0.01;
    if (!isClear) return 2 * (marks + prose) + (like >= 1 ? 4 : Math.min(at, 1));
    if (like >= 1) return 2 * marks + (reach > 2 || like >= 3 ? 2 : 0.15);
    return 2 * marks + (isConfirmed || hasWords(text) ? 0.01 : 0.15);
  };
  const once = priced([
    [true, sum(title, skipping) + sum(data, (row) => rowPoints(row, reading))],
    [true, sum(reading.comments, (row) => commentPoints(row, reading))],
    [dialect.delimiter === "" || dialect.quote === "'", 2],
    // Whatever writes commas or semicolons knows quotes.
    [dialect.quote === "", ["", ",", ";"].includes(dialect.delimiter) ? 7 : 1],
    [dialect.escape !== "", 0.5],
    [dialect.comment !== "", 0.15],
  ]);
  const forEachRow = priced([
    [true, use + worst + headerPoints(reading)],
    [figures > 0, 1.5 + 2 * figures],
    [worst > 0 && !isConfirmed && !isApart, dialect.isSpaced ? 1 : 0.5],
    [dialect.isSpaced, 0.25],
    [dialect.quote === "'", 0.01],
  ]);
  // Skipping rows must not shrink the price of a bad header.
  const skipped = title.filter(({ isMarked }, at) => (isClear ? (likenesses[at] as number) >= 3 : !isMarked));
  const isSure =
    worst >= 1 ? isApart && isConfirmed && worst < 3 : isApart || isConfirmed || title.every((row) => row.isMarked);
  return { reading, points: once + forEachRow * (1 + data.length + skipped.length), isDoubtful: !isSure };
}

/** How much a line above the header looks like a row of a table. Below 1, it is a caption or a comment. */
function likeness(row: SampleRow, at: number, reading: Reading): number {
  const { dialect, title, first, width, names, isApart, isConfirmed } = reading;
  const { cells, reach, text, isMarked } = reading.withoutMark(row, first);
  const isAsWide = cells.length === width || reach === first.reach;
  if (isMarked) {
    // The last of the comments may be the header.
    const isNames = width > 1 ? !reading.isSentence(text) : at === 0 && !hasWords(text);
    return at === title.length - 1 && isAsWide && isNames && !first.isMarked ? 0.9 : 0;
  }
  if (width === 1) return 8;
  // `name,` is as likely a header with an unnamed column as a padded title.
  if (reach === 1) return isAsWide && width === 2 && !isConfirmed && !isApart && !hasWords(text) ? 2.5 : 0.25;
  if (dialect.delimiter === " " && !isAsWide && share(cells, isFigure) < 0.5) return 0.25;
  if (reading.isSentence(text) || isLabel(row)) return isAsWide && !isApart ? 2 : 0.25;
  // The header of an earlier table.
  if (
    reach > 2 &&
    title[at + 1]?.reach === reach &&
    !cells.some(isNoName) &&
    namesFigures(cells, title.slice(at + 1, at + 4))
  )
    return 20;
  // Names for groups of columns.
  if (cells.length >= width && cells.filter((cell) => !isBlank(cell)).length < names.length / 2)
    return isApart ? 1 : 2.5;
  if (isAsWide && reach >= first.reach) return isApart ? 3 : 8;
  return isApart ? 1.75 : 3.5;
}

function headerPoints(reading: Reading): number {
  const { dialect, title, first, data, width, usualWidth, names, isConfirmed } = reading;
  const { text, isMarked } = first;
  const next = data.findIndex((row) => reading.widthOf(row) === usualWidth && row.reach > usualWidth / 2);
  const second = data[next]?.cells ?? [];
  const hasSecondHeader = namesFigures(second, data.slice(next + 1));
  const isRemark =
    (reading.widths.get(width) ?? 0) < data.length / 5 || /: |\d-\d/.test(text) || (width === 1 && hasWords(text));
  const isSplitAtSpaces = dialect.delimiter === " ";
  return priced([
    [true, first.marks + first.prose],
    // A column of row labels often has no name.
    [true, share(names, isBlank) * (isBlank(names[0] ?? "") ? 2 : 4)],
    [first.reach === 1 && width > 1, 0.2],
    [title.length > 0 && data.length === 0, 3],
    [hasSecondHeader, second.some(isNoName) ? 1 : 3],
    [reading.isCutOff && (usualWidth !== width || hasSecondHeader), 2.5],
    [isMarked, isRemark ? 2.5 : 0.2],
    [reading.isSentence(text) || isLabel(first), 1.5],
    [dialect.delimiter === "" && /^[^"'].*,/.test(text), 4],
    [!dialect.isSpaced && width > 1 && first.cells.slice(1).every((cell) => cell.startsWith(" ")), 1],
    // Words have spaces between them anyway, and `Full name` is one name.
    [isSplitAtSpaces && !isConfirmed, isMarked ? 1.5 : width > 2 ? 0.2 : 0.65],
    [isSplitAtSpaces && (width === 1 || /^[A-ZÀ-Þ][a-zß-ÿ]+(?: [a-zß-ÿ]{2,})+$/.test(text)), 2],
  ]);
}

function rowPoints(row: SampleRow, reading: Reading): number {
  const { dialect, data, width, usualWidth, widths } = reading;
  const { text, lines } = row;
  let points = row.marks + row.prose;
  if (reading.widthOf(row) !== width) {
    // Under a single name, rows of many lengths are lists; and rows that agree with each other are less of a surprise.
    const isList = width === 1 && ";|".includes(dialect.delimiter) && (widths.get(usualWidth) ?? 0) < 0.8 * data.length;
    points += isList ? 6 : reading.widthOf(row) === usualWidth ? 2.5 : 4;
  }
  if (row.isMarked && (!reading.isRecord(text) || (width === 1 && text.startsWith("# ")))) points += 1;
  // A stray quote swallows lines that are each a row. Two lines of two cells may well be an address.
  const maySwallow = lines.length > 1 && width > 1 && (lines.length * width > 4 || dialect.delimiter === "\t");
  const isRow = (line: string): boolean => !line.includes(`${dialect.delimiter} `) && reading.isRecord(line);
  return maySwallow && lines.every(isRow) ? points + 6 * lines.length : points;
}

function commentPoints({ text, reach, isMarked }: SampleRow, reading: Reading): number {
  if (!isMarked) return 20;
  const isRow = reading.width > 1 ? reading.isRecord(text) : !/^\S+ \D/.test(text) && reading.isRecord(text);
  return isRow || (reach > 1 && !/\s/.test(text)) ? 5 : 0.5;
}
