import { quote } from "../../../errors/errors.ts";
import { type Dialect, type Stated, spell } from "../dialect.ts";
import { DELIMITERS } from "./clutter.ts";
import { Reading } from "./reading.ts";
import { type Sample, type SampleRow, sampleRows } from "./sample.ts";
import { type Score, score } from "./score.ts";

/** Readings score alike if they are closer than this: for each row, if they differ in the header or delimiter. */
const MARGIN = 0.1;
/** The sample ends soon after the table starts, so a header below a title is among this many last rows. */
const LAST_ROWS = 200;

export interface Decision extends Score {
  /** A reading that scores alike and gives another table. */
  readonly rival: Reading | undefined;
}

/** Scores every reading of a sample that agrees with what is stated. Undefined if the sample has no rows. */
export function decide(sample: Sample, stated: Stated): Decision | undefined {
  const scores: Score[] = [];
  let limit = Number.POSITIVE_INFINITY;
  for (const dialect of dialectsFor(sample.lines, stated)) {
    const rows: SampleRow[] = [];
    // Any reading in this dialect pays at least this, which ends most of them after a few rows.
    let least = 0;
    for (const row of sampleRows(sample, dialect)) {
      rows.push(stated.comment && row.state === "comment" ? { ...row, isMarked: true } : row);
      if (!row.isMarked && row.state !== "comment") least += row.marks;
      if (least > limit) break;
    }
    for (const start of least > limit ? [] : startsIn(rows, stated)) {
      const scored = score(new Reading(rows, start, dialect));
      scores.push(scored);
      limit = Math.min(limit, scored.points + MARGIN * (scored.reading.data.length + 1));
    }
  }
  const [best, ...others] = scores.sort((one, other) => one.points - other.points);
  return best && { ...best, rival: others.find((other) => ties(best, other))?.reading };
}

/** Each dialect whose marks occur in the text. The likeliest come first, to set a limit that the others soon pass. */
function dialectsFor(lines: readonly string[], stated: Stated): Dialect[] {
  const text = `\n${lines.join("\n")}`;
  const has = (before: readonly string[], mark: string): boolean =>
    mark !== "" && before.some((start) => text.includes(start + mark));
  let dialects: Dialect[] = [{ delimiter: ",", isSpaced: false, quote: '"', escape: "", comment: "" }];
  function vary<Key extends keyof Dialect>(
    key: Key,
    others: readonly Dialect[Key][],
    occurs: (dialect: Dialect) => boolean,
  ): void {
    const given = stated[key];
    dialects = dialects.flatMap((usual) =>
      given === undefined
        ? [usual, ...others.map((other) => ({ ...usual, [key]: other })).filter(occurs)]
        : [{ ...usual, [key]: given }],
    );
  }
  vary(
    "delimiter",
    [...Object.keys(DELIMITERS).slice(1), ""],
    ({ delimiter }) => has([""], delimiter || ",") && delimiter !== stated.quote,
  );
  // Unless stated, spaces delimit in runs.
  if (stated.delimiter === undefined)
    dialects = dialects.map((each) => ({ ...each, isSpaced: each.delimiter === " " }));
  vary("isSpaced", [true], ({ delimiter }) => delimiter !== " " && has([delimiter || "\0"], " "));
  vary(
    "quote",
    ["'", ""],
    ({ delimiter, quote }) =>
      quote !== delimiter.replace(/^$/, "\n") && has(["\n", delimiter || "\n", `${delimiter || "\n"} `], quote || '"'),
  );
  vary(
    "escape",
    ["\\"],
    ({ delimiter, quote }) => delimiter !== "\\" && (has(["\\"], quote) || has(["\\"], delimiter)),
  );
  vary("comment", ["# ", "#", "//", "% "], ({ comment }) => has(["\n"], comment));
  const last = lines.findLast((line) => line !== "") ?? "";
  const weight = ({ delimiter }: Dialect): number =>
    (DELIMITERS[delimiter]?.bare ?? 0) * (last.split(delimiter, 50).length - 1);
  return dialects.sort((one, other) => weight(other) - weight(one));
}

/** Where a table could start: at the top, where comments end, or where the rows change their shape. */
function startsIn(rows: readonly SampleRow[], { header, skip, comment }: Stated): number[] {
  const open = [...rows.keys()].filter((at) => comment === undefined || rows[at]?.state !== "comment");
  if (skip !== undefined) return open.slice(0, 1);
  const isMarked = (at: number): boolean => comment !== "" && rows[at]?.isMarked === true;
  const shapeOf = ({ cells, text }: SampleRow): string =>
    `${cells.length} ${cells.filter(Boolean).length} ${/\d/.test(text)}`;
  const unmarked = open.find((at) => !isMarked(at)) ?? 0;
  const isNew = (at: number): boolean => {
    const [above, row] = [rows[at - 1], rows[at]] as [SampleRow, SampleRow];
    if (at < rows.length - LAST_ROWS || row.reach < 2 || (isMarked(at) && isMarked(at + 1))) return false;
    return row.followsBlank || isMarked(at - 1) || at < 3 || shapeOf(row) !== shapeOf(above);
  };
  return open.filter((at) => at === open[0] || at === unmarked || (header && (at === unmarked - 1 || isNew(at))));
}

/** The index of the first row in which two readings differ, counting the header; -1 if they give the same table. */
function firstDifference(one: Reading, other: Reading): number {
  const [ours = [], theirs = []] = [one, other].map(({ first, data }) =>
    [first, ...data].map(({ cells, reach }) => cells.slice(0, reach).join("\0")).concat(""),
  );
  return ours.findIndex((row, at) => row !== theirs[at]);
}

function ties({ reading: best, points }: Score, other: Score): boolean {
  const isAkin = best.first.at === other.reading.first.at && best.dialect.delimiter === other.reading.dialect.delimiter;
  return (
    other.points - points < MARGIN * (isAkin ? 1 : best.data.length + 1) && firstDifference(best, other.reading) >= 0
  );
}

/** Shows two readings by the options that tell them apart and the first row in which they differ. */
export function explainTie(one: Reading, other: Reading, skipped: number): string {
  const optionsOf = ({ dialect, first }: Reading): string[] =>
    Object.entries({ ...spell(dialect), skip: skipped + first.at }).map(([name, value]) => `--${name} ${value}`);
  const show = (reading: Reading, rival: Reading): string => {
    const options = optionsOf(reading).filter((option) => !optionsOf(rival).includes(option));
    const cells = [reading.first, ...reading.data][firstDifference(one, other)]?.cells ?? [];
    const shown = cells
      .slice(0, 6)
      .map(quote)
      .concat(cells.length > 6 ? ["…"] : []);
    return `${options.join(" ") || `--delimiter ${spell(reading.dialect).delimiter}`} reads [${shown.join(", ")}]`;
  };
  return `two readings fit this table equally well; choose one with its option\n  ${show(one, other)}, and ${show(other, one)}`;
}
