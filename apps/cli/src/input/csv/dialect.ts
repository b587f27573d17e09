/** How rows are written. An empty text means that the table has no such mark. */
export interface Dialect {
  readonly delimiter: string;
  /** Whether spaces before a cell are only for looks, as in `a, b, "c, d"`. Runs of spaces then delimit as one. */
  readonly isSpaced: boolean;
  readonly quote: string;
  readonly escape: string;
  readonly comment: string;
}

/** What is stated about a table. The rest is decided from its text. */
export type Stated = { readonly [Key in keyof Dialect]?: Dialect[Key] | undefined } & {
  readonly header: boolean;
  /** How many lines stand above the header. */
  readonly skip?: number | undefined;
};

const NAMES = { none: "", comma: ",", semicolon: ";", pipe: "|", tab: "\t" };

/** The delimiter that `--delimiter` names. */
export function delimiterNamed(name: string): { delimiter: string; isSpaced?: boolean } {
  if (name === "spaces") return { delimiter: " ", isSpaced: true };
  return { delimiter: new Map([...Object.entries(NAMES), ["\\t", "\t"]]).get(name) ?? name };
}

/** The options that would state a dialect, spelt for a shell. */
export function spell({ delimiter, isSpaced, quote, escape: escaper, comment }: Dialect) {
  const word = (mark: string): string =>
    Object.entries(NAMES).find(([, named]) => named === mark)?.[0] ?? (mark === "'" ? `"'"` : `'${mark}'`);
  return {
    delimiter: delimiter === " " && isSpaced ? "spaces" : word(delimiter),
    quote: word(quote),
    escape: word(escaper),
    comment: word(comment),
  };
}
