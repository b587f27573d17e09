import type { Dialect } from "../dialect.ts";
import { isBlank, RowParser } from "../parse.ts";
import { type Clutter, clutterOf } from "./clutter.ts";

/** The first lines of a file. */
export interface Sample {
  readonly lines: readonly string[];
  /** Whether the file ends with them. */
  readonly isWhole: boolean;
}

/** A row of a sample, as one dialect reads it. */
export interface SampleRow extends Clutter {
  readonly cells: readonly string[];
  /** The index of its first line. */
  readonly at: number;
  /** That line. */
  readonly text: string;
  readonly lines: readonly string[];
  readonly isMarked: boolean;
  /** How many cells it has, without empty ones at the end. */
  readonly reach: number;
  readonly followsBlank: boolean;
  /** A broken row is read as if it had no quotes. One that is cut goes on past the sample. */
  readonly state: "sound" | "comment" | "broken" | "cut";
}

/** How a line starts that may be a comment. A colour, a rank and a spreadsheet's error are none. */
export const MARKED = /^\s*(?:#(?![\da-f]*\d|[a-f]{6}\b|N\/A)|\/\/|% )/i;

export const isComment = (line: string, { comment }: Dialect): boolean =>
  comment !== "" && (line.startsWith(comment) || line === comment.trim());

/** The ends of a long cell say enough, and bound the time that any pattern takes over it. */
const abridge = (cell: string): string => (cell.length > 400 ? cell.slice(0, 300) + cell.slice(-100) : cell);

export function plainCells(line: string, dialect: Dialect): string[] {
  return new RowParser({ ...dialect, quote: "" }).feed(line)?.map(abridge) ?? [];
}

/** The rows of a sample that are not blank. */
export function* sampleRows({ lines, isWhole }: Sample, dialect: Dialect): Generator<SampleRow> {
  for (let at = 0, end = 1, followsBlank = false; at < lines.length; at = end++) {
    const text = lines[at] as string;
    if (text === "") {
      followsBlank = true;
      continue;
    }
    const parser = new RowParser(dialect);
    let cells = parser.feed(text);
    let state: SampleRow["state"] = isComment(text, dialect) ? "comment" : "sound";
    while (state === "sound" && parser.open && end < lines.length) cells = parser.feed(lines[end++] as string);
    if (state === "sound" && !cells) state = parser.open && !isWhole ? "cut" : "broken";
    if (state === "broken") end = at + 1;
    const own = lines.slice(at, end);
    const quoted = new Set(cells && parser.quoted);
    cells = cells?.map(abridge) ?? plainCells(text, dialect);
    const bare = quoted.size === 0 ? cells : cells.filter((_, place) => !quoted.has(place));
    // Swallowing a line does not explain what is in it.
    const later = own.slice(1).flatMap((line) => plainCells(line.replaceAll(dialect.quote, ""), dialect));
    const reach = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    const { marks, prose } = clutterOf(bare.concat(later), dialect.delimiter, state === "broken");
    const isMarked = MARKED.test(text);
    if (reach > 0) yield { cells, at, text, lines: own, isMarked, reach, followsBlank, state, marks, prose };
    followsBlank = reach === 0;
  }
}
