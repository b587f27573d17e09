export interface Dialect {
  readonly delimiter: string;
  /** Whether spaces after a delimiter are only for looks, as in `a, b, "c, d"`. */
  readonly isSpaced: boolean;
}

/** What a parser makes of some text. */
export interface Scanned {
  /** The rows before any fault. */
  readonly rows: string[][];
  readonly fault: "open quote" | "stray quote" | "too many cells" | undefined;
}
