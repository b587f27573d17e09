import type { Dialect } from "./dialect.ts";

/** Far more than any spreadsheet has columns, and few enough to hold. */
export const MOST_CELLS = 1_000_000;
/** Pieces of a cell are joined this many at a time, since each takes some 40 bytes however short it is. */
const MOST_PIECES = 4096;

export function isBlank(text: string): boolean {
  const first = text === "" ? 0 : text.charCodeAt(0);
  return (first <= 0x20 || first >= 0xa0) && text.trim() === "";
}

/** Makes rows of lines, one line at a time. */
export class RowParser {
  /** The places of the quoted cells in the latest row. */
  quoted: number[] = [];
  /** The cells so far of a row whose quote is still open. */
  open: string[] | undefined;
  /** Why the latest line gave no row, unless a quote is open. */
  fault: "broken quote" | "too many cells" | undefined;
  readonly #dialect: Dialect;
  #cell = "";
  #pieces: string[] = [];

  constructor(dialect: Dialect) {
    this.#dialect = { ...dialect, delimiter: dialect.delimiter || "\n" };
  }

  /** The row that this line completes, if it does. */
  feed(line: string): string[] | undefined {
    const { delimiter, isSpaced, quote, escape: escaper } = this.#dialect;
    const quoteCode = quote === "" ? -1 : quote.charCodeAt(0);
    const hasEscapes = escaper !== "" && line.includes(escaper);
    const cells = this.open ?? [];
    let isResumed = this.open !== undefined;
    if (!isResumed && this.quoted.length > 0) this.quoted = [];
    this.open = undefined;
    for (let at = 0, end = 0; cells.length < MOST_CELLS; at = end + delimiter.length, isResumed = false) {
      while (isSpaced && !isResumed && line[at] === " ") at++;
      if (isResumed || (at < line.length && line.charCodeAt(at) === quoteCode)) {
        const start = isResumed ? at : at + 1;
        let close = find(line, quote, start);
        const isPlain = !isResumed && !hasEscapes && close < line.length && line[close + 1] !== quote;
        if (!isPlain) close = this.#gather(line, start, quote);
        if (close === line.length) {
          this.#add("\n");
          this.open = cells;
          return undefined;
        }
        end = find(line, delimiter, close + 1);
        if (end > close + 1 && !isBlank(line.slice(close + 1, end))) return this.#fail("broken quote");
        this.quoted.push(cells.length);
        cells.push(isPlain ? line.slice(start, close) : this.#take());
      } else {
        end = hasEscapes ? this.#gather(line, at, delimiter) : find(line, delimiter, at);
        if (at === end && isSpaced && delimiter === " ") return cells;
        cells.push(hasEscapes ? this.#take() : line.slice(at, end));
      }
      if (end === line.length) return cells;
    }
    return this.#fail("too many cells");
  }

  /** Adds to the cell what comes before the first `stop` that is not escaped, and gives the index of that. */
  #gather(line: string, start: number, stop: string): number {
    const { delimiter, quote, escape: escaper } = this.#dialect;
    let from = start;
    let at = start;
    for (; at < line.length; at++) {
      const character = line[at];
      if (character !== escaper && character !== stop[0]) continue;
      const next = line[at + 1];
      const isDoubled = character === quote && next === quote;
      if (isDoubled || (character === escaper && (next === quote || next === escaper || next === delimiter))) {
        this.#add(line.slice(from, at));
        from = ++at;
      } else if (line.startsWith(stop, at)) break;
    }
    this.#add(line.slice(from, at));
    return at;
  }

  #add(piece: string): void {
    if (this.#pieces.push(piece) === MOST_PIECES) this.#cell += this.#pieces.splice(0).join("");
  }

  #take(): string {
    const cell = this.#cell + this.#pieces.join("");
    this.#cell = "";
    this.#pieces = [];
    return cell;
  }

  #fail(fault: RowParser["fault"]): undefined {
    this.fault = fault;
  }
}

function find(line: string, mark: string, from: number): number {
  const at = line.indexOf(mark, from);
  return at < 0 ? line.length : at;
}
