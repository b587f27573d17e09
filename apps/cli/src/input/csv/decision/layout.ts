import { InputError } from "../../../errors/errors.ts";
import type { Batch } from "../../batch.ts";
import type { Lookahead } from "../../lookahead.ts";
import type { Dialect, Stated } from "../dialect.ts";
import { MOST_CELLS } from "../parse.ts";
import { type Decision, decide, explainTie } from "./decide.ts";
import type { Reading } from "./reading.ts";
import { MARKED, type SampleRow } from "./sample.ts";

/** How much of the table itself is sampled: so many lines, or at least ten and this much text. */
const TABLE_LINES = 100;
const TABLE_LENGTH = 32 * 1024;
/** How far a table is looked for: in lines that are no comments, and in text of any kind. */
const SEARCH_LINES = 10_000;
const SEARCH_LENGTH = 4 * 1024 * 1024;
const KEPT_COMMENTS = 50;
const TABULAR = /\t|[,;|]\S|", "|\d,? +[-+]?\d+\b(?! [a-z])/i;

/** The decision about a file's table. */
export interface Layout {
  readonly reading: Reading;
  readonly isDoubtful: boolean;
  /** The line on which the table starts, and the last that was weighed. */
  readonly line: number;
  readonly sampledTo: number;
  /** The dialect once `later` lines are weighed as well. `settled` is what the rows between them have shown. */
  reconsider(later: readonly string[], settled: Partial<Dialect>): Dialect;
}

/** Samples the lines and decides. A pipe that pauses is not waited for once a row is in sight. */
export function layOut(batches: Lookahead<Batch<string>>, given: Stated, isPipe: boolean): Layout | undefined {
  const skipped = given.skip ?? 0;
  const sampler = new Sampler();
  const stated = (): Stated => ({ ...given, delimiter: given.delimiter ?? sampler.declared });
  let decision: Decision | undefined;
  while (!sampler.isFull && !decision && batches.more()) {
    const { items, lineOf } = batches.seen.at(-1) as Batch<string>;
    const before = sampler.length;
    if (lineOf(items.length) <= skipped + 1) batches.seen.pop();
    for (let at = Math.max(0, skipped + 1 - lineOf(0)); at < items.length && !sampler.isFull; at++)
      sampler.add(items[at] as string);
    // A read that brings little has emptied the pipe.
    if (!isPipe || sampler.isFull || sampler.length - before >= TABLE_LENGTH) continue;
    const early = decide({ lines: sampler.lines, isWhole: false }, stated());
    if (early && hasRowInSight(early)) decision = early;
  }
  const { lines } = sampler;
  decision ??= decide({ lines, isWhole: !sampler.isFull && !sampler.isTrimmed }, stated());
  if (!decision) return undefined;
  const chosen = ({ reading, rival }: Decision): Reading => {
    if (rival) throw new InputError(explainTie(reading, rival, skipped));
    return reading;
  };
  const reading = chosen(decision);
  const { delimiter, isSpaced, quote } = reading.dialect;
  return {
    reading,
    isDoubtful: decision.isDoubtful,
    line: skipped + reading.first.at + 1,
    sampledTo: skipped + lines.length,
    reconsider(later, settled) {
      const earlier = lines.slice(reading.first.at, reading.data.find(({ state }) => state === "cut")?.at);
      const fixed = { ...stated(), delimiter, isSpaced, skip: 0, ...(quote !== '"' && { quote }), ...settled };
      const again = decide({ lines: [...earlier, ...later.slice(0, TABLE_LINES)], isWhole: false }, fixed);
      return again ? chosen(again).dialect : reading.dialect;
    },
  };
}

/** Takes lines until it is well into something that looks like a table. */
class Sampler {
  /** The delimiter that a `sep=` line names. */
  declared: string | undefined;
  length = 0;
  isFull = false;
  readonly #lines: string[] = [];
  #unmarked = 0;
  /** How many of the latest lines may be comments. */
  #marked = 0;
  #wasTabular = false;
  #table: { lines: number; length: number } | undefined;

  /** With no sign of columns, the first lines after the comments say as much as all. */
  get isTrimmed(): boolean {
    return !this.#table && this.#unmarked > TABLE_LINES;
  }

  get lines(): string[] {
    return this.#lines.slice(0, this.isTrimmed ? TABLE_LINES - this.#unmarked : undefined);
  }

  add(line: string): void {
    const declared = this.length === 0 ? /^"?sep=(.)"?[\s,;]*$/i.exec(line)?.[1] : undefined;
    this.declared ??= declared;
    // The start of a huge line says enough.
    this.#lines.push(declared ? "" : line.slice(0, MOST_CELLS - 1));
    this.length += line.length + 1;
    this.#marked = MARKED.test(line) ? this.#marked + 1 : 0;
    // So do the ends of a long run of comments. Below a row, a line with a quote may be the end of a cell.
    const middle = this.#lines.length - KEPT_COMMENTS;
    if (this.#marked > 2 * KEPT_COMMENTS && (this.#unmarked === 0 || !this.#lines[middle]?.includes('"')))
      this.#lines[middle] = "";
    if (this.#table) {
      const [lines, length] = [this.#lines.length - this.#table.lines, this.length - this.#table.length];
      this.isFull = lines >= TABLE_LINES || (lines >= 10 && length > TABLE_LENGTH);
    } else if (this.#marked === 0 || (this.#wasTabular && !line.includes(" "))) {
      this.isFull = ++this.#unmarked > SEARCH_LINES;
      if (this.#wasTabular && TABULAR.test(line)) this.#table = { lines: this.#lines.length, length: this.length };
      if (line !== "") this.#wasTabular = TABULAR.test(line);
    }
    this.isFull ||= this.length > SEARCH_LENGTH;
  }
}

/** Whether the reading has a row that could not as well be part of a preamble. */
function hasRowInSight({ reading: { data, width }, rival }: Decision): boolean {
  const isRow = ({ state, reach, isMarked, followsBlank }: SampleRow): boolean =>
    state === "sound" && !isMarked && (width > 1 || (reach === 1 && !followsBlank));
  return !rival && data.some(isRow) && data.at(-1)?.state !== "cut";
}
