import type { Dialect } from "./dialect.ts";
import { isBlank, RowParser } from "./parse.ts";

/** The first lines of a file. */
export interface Sample {
  readonly lines: readonly string[];
  /** Whether the file ends with them. */
  readonly isWhole: boolean;
}

/** A row of a sample, as one dialect reads it. */
export interface SampleRow {
  readonly cells: readonly string[];
  /** The cells that were not quoted; for a row of several lines, also those that its later lines would have. */
  readonly bare: readonly string[];
  /** The index of its first line. */
  readonly at: number;
  readonly lines: readonly string[];
  /** How many cells it has, without empty ones at the end. */
  readonly reach: number;
  readonly followsBlank: boolean;
  /** A broken row is read as if it had no quotes. One that is cut goes on past the sample. */
  readonly state: "sound" | "comment" | "broken" | "cut";
}

export const isComment = (line: string, { comment }: Dialect): boolean =>
  comment !== "" && (line.startsWith(comment) || line === comment.trim());

export function plainCells(line: string, dialect: Dialect): string[] {
  return new RowParser({ ...dialect, quote: "" }).feed(line) ?? [];
}

/** The rows of a sample that are not blank. */
export function* sampleRows({ lines, isWhole }: Sample, dialect: Dialect): Generator<SampleRow> {
  for (let at = 0, end = 1, followsBlank = false; at < lines.length; at = end++) {
    const first = lines[at] as string;
    const parser = new RowParser(dialect);
    let cells = parser.feed(first);
    let state: SampleRow["state"] = isComment(first, dialect) ? "comment" : "sound";
    while (state === "sound" && parser.open && end < lines.length) cells = parser.feed(lines[end++] as string);
    if (state === "sound" && !cells) state = parser.open && !isWhole ? "cut" : "broken";
    if (state === "broken") end = at + 1;
    const own = lines.slice(at, end);
    const quoted = new Set(cells && parser.quoted);
    cells ??= plainCells(first, dialect);
    const bare = quoted.size === 0 ? cells : cells.filter((_, place) => !quoted.has(place));
    const later = own.slice(1).flatMap((line) => plainCells(line.replaceAll(dialect.quote, ""), dialect));
    const reach = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    if (reach > 0) yield { cells, bare: bare.concat(later), at, lines: own, reach, followsBlank, state };
    followsBlank = reach === 0;
  }
}
