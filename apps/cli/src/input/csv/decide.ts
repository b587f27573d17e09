import { quote } from "../../errors/errors.ts";
import { type Dialect, type Stated, spell } from "./dialect.ts";
import { type Sample, type SampleRow, sampleRows } from "./sample.ts";
import { clutterOf, DELIMITERS, MARKED, type Reading, score } from "./score.ts";

/** Readings score alike if they are closer than this: for each row, if they differ in the header or delimiter. */
const MARGIN = 0.1;
/** The sample ends soon after the table starts, so the header is its first row or among this many last ones. */
const LAST_ROWS = 200;

export interface Decision {
  readonly best: Reading;
  /** A reading that scores alike and gives another table. */
  readonly rival: Reading | undefined;
}

/** Scores every reading of a sample that agrees with what is stated. Undefined if the sample has no rows. */
export function decide(sample: Sample, stated: Stated): Decision | undefined {
  const readings: Reading[] = [];
  let limit = Number.POSITIVE_INFINITY;
  for (const dialect of dialectsFor(sample.lines, stated)) {
    const rows: SampleRow[] = [];
    const clutter: number[] = [];
    // Any reading in this dialect pays at least this, which ends most of them after a few rows.
    let least = 0;
    for (const row of sampleRows(sample, dialect)) {
      rows.push(row);
      clutter.push(clutterOf(row, dialect));
      if (row.state !== "comment" && !MARKED.test(row.lines[0] as string)) least += clutter.at(-1) as number;
      if (least > limit) break;
    }
    for (const start of least > limit ? [] : startsIn(rows, stated)) {
      const reading = score(rows, clutter, start, dialect);
      readings.push(reading);
      limit = Math.min(limit, reading.points + MARGIN * sample.lines.length);
    }
  }
  const [best, ...others] = readings.sort((one, other) => one.points - other.points);
  return best && { best, rival: others.find((other) => ties(best, other)) };
}

/** Each dialect whose marks occur in the text, the commonest first. */
function dialectsFor(lines: readonly string[], stated: Stated): Dialect[] {
  const text = `\n${lines.join("\n")}`;
  const choices = <T>(given: T | undefined, usual: T, others: readonly T[], occurs: (other: T) => boolean): T[] =>
    given === undefined ? [usual, ...others.filter((other) => other !== usual && occurs(other))] : [given];
  const has = (...parts: string[]): boolean => parts.some((part) => text.includes(part));
  // A text whose commonest mark is tried first soon sets a limit that the other readings fail.
  const counts = new Map(Object.keys(DELIMITERS).map((mark) => [mark, lines.at(-1)?.split(mark, 50).length ?? 0]));
  const weight = ({ delimiter }: Dialect): number => ((counts.get(delimiter) ?? 1) - 1) * (DELIMITERS[delimiter]?.bare ?? 0);
  return choices(stated.delimiter, ",", [...counts.keys(), ""], (mark) => has(mark || ","))
    .filter((delimiter) => delimiter === "" || delimiter !== stated.quote)
    .flatMap((delimiter) => {
      const opens = (mark: string): boolean => has(`\n${mark}`, `${delimiter || "\n"}${mark}`, `${delimiter} ${mark}`);
      const maySpace = delimiter === " " ? stated.delimiter === undefined : delimiter !== "" && has(`${delimiter} `);
      return choices(stated.isSpaced, false, [true], () => maySpace).flatMap((isSpaced) =>
        choices(stated.quote, '"', ["'", ""], (mark) => mark !== delimiter && opens(mark || '"')).flatMap((quote) =>
          choices(stated.escape, "", ["\\"], () => has(`\\${quote || "\0"}`, `\\${delimiter || "\0"}`)).flatMap((escaper) =>
            choices(stated.comment, "", ["# ", "#", "//", "% "], (mark) => has(`\n${mark}`)).map(
              (comment): Dialect => ({ delimiter, isSpaced, quote, escape: escaper, comment }),
            ),
          ),
        ),
      );
    })
    .sort((one, other) => weight(other) - weight(one));
}

/** Where a table could start: at the top, or where the rows change their shape. */
function startsIn(rows: readonly SampleRow[], { header, skip, comment }: Stated): number[] {
  const isMarked = (at: number): boolean => comment !== "" && MARKED.test(rows[at]?.lines[0] ?? "");
  const open = [...rows.keys()].filter((at) => comment === undefined || rows[at]?.state !== "comment");
  if (skip !== undefined) return open.slice(0, 1);
  const shape = (at: number): string => `${rows[at]?.cells.length} ${rows[at]?.cells.filter(Boolean).length}`;
  const unmarked = open.find((at) => !isMarked(at)) ?? 0;
  const isNew = (at: number): boolean => {
    const { cells, reach, followsBlank } = rows[at] as SampleRow;
    if (!header || at < rows.length - LAST_ROWS || reach < 2 || cells.some((cell) => /^-?\d*[.,]\d+$/.test(cell) && at > 25)) return false;
    return followsBlank || shape(at) !== shape(at - 1) || isMarked(at - 1) !== isMarked(at + 1) || at < 3;
  };
  return open.filter((at) => at === open[0] || at === unmarked || (header && at === unmarked - 1) || isNew(at));
}

const tableOf = ({ first, data }: Reading): string[] => [first, ...data].map(({ cells, reach }) => JSON.stringify(cells.slice(0, reach)));

function ties(best: Reading, other: Reading): boolean {
  const isAkin = best.first.at === other.first.at && best.dialect.delimiter === other.dialect.delimiter;
  if (other.points - best.points >= MARGIN * (isAkin ? 1 : best.data.length + 1)) return false;
  return tableOf(best).join() !== tableOf(other).join();
}

/** Shows two readings by the options that tell them apart and the first row in which they differ. */
export function explainTie(best: Reading, rival: Reading, skipped: number): string {
  const [one, other] = [best, rival].map((reading) => ({
    options: Object.entries({ ...spell(reading.dialect), skip: String(skipped + reading.first.at) }),
    rows: [reading.first, ...reading.data].map(({ cells }) => `[${cells.slice(0, 6).map(quote).join(", ")}${cells.length > 6 ? ", …" : ""}]`),
    table: tableOf(reading),
  })) as [Side, Side];
  const differs = Math.max(0, one.table.findIndex((row, at) => row !== other.table[at]));
  const show = ({ options, rows }: Side): string => {
    const telling = options.filter((_, at) => one.options[at]?.[1] !== other.options[at]?.[1]);
    return `${telling.map(([name, value]) => `--${name} ${value}`).join(" ")} reads ${rows[differs] ?? "no more rows"}`;
  };
  return `two readings fit this table equally well; choose one with its option\n  ${show(one)}, and ${show(other)}`;
}

type Side = { options: [string, string][]; rows: string[]; table: string[] };
