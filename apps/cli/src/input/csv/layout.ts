import { InputError } from "../../errors/errors.ts";
import type { Batch } from "../batch.ts";
import type { Lookahead } from "../lookahead.ts";
import { type Decision, decide, explainTie } from "./decide.ts";
import type { Dialect, Stated } from "./dialect.ts";
import { MOST_CELLS } from "./parse.ts";
import { MARKED, type Reading } from "./score.ts";

/** How much of the table itself is sampled: so many lines, or at least ten and this much text. */
const TABLE_LINES = 100;
const TABLE_LENGTH = 32 * 1024;
/** How far a table is looked for: lines that are no comments, and text of any kind. */
const SEARCH_LINES = 10_000;
const SEARCH_LENGTH = 4 * 1024 * 1024;
const TABULAR = /\t|[,;|]\S|\d,? +[-+]?\d+\b(?! \p{L})/u;

/** The decision about a file's table. */
export interface Layout extends Reading {
  /** The line on which the table starts. */
  readonly line: number;
  /** The last line that was weighed. */
  readonly sampledTo: number;
  /** The dialect once `later` lines are weighed as well. `stated` has what the rows between have settled. */
  reconsider(later: readonly string[], stated: Partial<Dialect>): Dialect;
}

/** Samples the lines and decides. A pipe that pauses is not waited for once a row is in sight. */
export function layOut(batches: Lookahead<Batch<string>>, given: Stated, isPipe: boolean): Layout | undefined {
  const lines: string[] = [];
  let [stated, skipped, length, searched, tableAt, tableLength] = [given, given.skip ?? 0, 0, 0, -1, 0];
  let decision: Decision | undefined;
  let isFull = false;
  while (!isFull && !decision && batches.more()) {
    const { items, lineOf } = batches.seen.at(-1) as Batch<string>;
    const before = length;
    if (lineOf(items.length) <= skipped + 1) batches.seen.pop();
    for (const line of items.slice(Math.max(0, skipped + 1 - lineOf(0)))) {
      const declared = lines.length === 0 ? /^"?sep=(.)"?[\s,;]*$/i.exec(line)?.[1] : undefined;
      if (declared) stated = { ...stated, delimiter: stated.delimiter ?? declared };
      // The start of a huge line says enough.
      lines.push(declared ? "" : line.slice(0, MOST_CELLS - 1));
      length += line.length + 1;
      if (!MARKED.test(line)) searched++;
      if (tableAt < 0 && isTabular(line) && isTabular(lines.at(-2) ?? "")) tableAt = lines.length;
      if (tableAt >= 0) tableLength += line.length;
      const tableLines = tableAt < 0 ? 0 : lines.length - tableAt;
      isFull = tableLines >= TABLE_LINES || (tableLines >= 10 && tableLength > TABLE_LENGTH);
      isFull ||= length > SEARCH_LENGTH || (tableAt < 0 && searched > SEARCH_LINES);
      if (isFull) break;
    }
    // A read that brings little has emptied the pipe.
    if (isPipe && !isFull && length - before < TABLE_LENGTH) decision = settled(decide({ lines, isWhole: false }, stated));
  }
  // With no sign of columns, the first lines say as much as all.
  const surplus = tableAt < 0 ? Math.max(0, searched - TABLE_LINES) : 0;
  lines.length -= surplus;
  decision ??= decide({ lines, isWhole: !isFull && surplus === 0 }, stated);
  if (!decision) return undefined;
  const { best, rival } = decision;
  if (rival) throw new InputError(explainTie(best, rival, skipped));
  const { delimiter, isSpaced, quote } = best.dialect;
  const sound = lines.slice(best.first.at, best.data.find(({ state }) => state === "cut")?.at);
  return {
    ...best,
    line: skipped + best.first.at + 1,
    sampledTo: skipped + lines.length,
    reconsider(later, since) {
      const fixed = { ...stated, delimiter, isSpaced, skip: 0, ...(quote !== '"' && { quote }), ...since };
      const again = decide({ lines: [...sound, ...later.slice(0, TABLE_LINES)], isWhole: false }, fixed);
      if (again?.rival) throw new InputError(explainTie(again.best, again.rival, skipped));
      return again?.best.dialect ?? best.dialect;
    },
  };
}

const isTabular = (line: string): boolean => TABULAR.test(line) && !MARKED.test(line);

/** The decision, if it has a row that could not as well be part of a preamble. */
function settled(decision: Decision | undefined): Decision | undefined {
  const { first, data = [] } = decision?.best ?? {};
  const isRow = ({ state, cells, reach, lines, followsBlank }: Reading["first"]): boolean =>
    state === "sound" && !MARKED.test(lines[0] as string) && reach <= (first?.cells.length ?? 0) && (cells.length > 1 || !followsBlank);
  return !decision?.rival && data.some(isRow) && data.at(-1)?.state !== "cut" ? decision : undefined;
}
