/** What a row pays for the characters left in its cells that another reading would take for structure. */
export interface Clutter {
  /** For those that sentences do not have, such as a comma with no space after it. */
  readonly marks: number;
  readonly prose: number;
}

type Prices = readonly (readonly [RegExp, points: number])[];

/** The delimiters that are tried, the default first: what each row pays for their use, and for keeping one, bare or before a space. */
export const DELIMITERS: Readonly<Record<string, { use: number; bare: number; loose: number }>> = {
  ",": { use: 0, bare: 3, loose: 0.8 },
  ";": { use: 0, bare: 3, loose: 1.2 },
  "\t": { use: 0, bare: 5, loose: 5 },
  "|": { use: 0, bare: 3, loose: 2 },
  ":": { use: 1, bare: 1, loose: 0 },
  "^": { use: 1, bare: 1, loose: 0 },
  "~": { use: 1, bare: 1, loose: 0 },
  " ": { use: 0.3, bare: 0, loose: 0 },
};

const pricesOf = (kind: "bare" | "loose", after: string): Prices =>
  Object.entries(DELIMITERS).flatMap(([mark, prices]) =>
    prices[kind] > 0 ? [[new RegExp(`\\${mark}${after}`, "g"), prices[kind]] as const] : [],
  );
const MARKS: Prices = [
  ...pricesOf("bare", "(?! )"),
  [/\d,? +[-+]?\.?\d|[,;] [-+]?[\d.]+(?=[,;]|$)/gm, 1],
  [/[^\s,;|.] {2,}(?=\S)/g, 1.5],
];
const PROSE: Prices = [
  ...pricesOf("loose", " "),
  [/[^\s,;|] (?=\S)/g, 0.33],
  [/(?:^|\s)-?\d+ | -?\d+$/gm, 0.17],
  [/\d[-./]\d+ | -?\d+[-./]\d/g, 0.5],
];
const QUOTES: Prices = [
  [/^".*"$/gm, 4.5],
  [/^"|"$/gm, 1.5],
  [/^'.*'$/gm, 0.8],
  [/^'|'$/gm, 0.3],
  [/\\["']|\\$/gm, 0.4],
];
const PLAIN = /^[\w./-]*$/;
/** Text whose marks are its own: a number as people write it, a time, a date, a link's scheme, a drive, a comment's mark. */
const OWN_MARKS =
  /^[-+($¢-¥₠-₿ ]{0,3}(?:\d+|\d{1,3}(?:[., ]\d{3})+)(?:[.,]\d+)?(?:[eE][-+]?\d+)?[%)$¢-¥₠-₿ ]{0,3}$|(?:\b\d[\d./-]{5,9} )?(?<![\d.])\d\d?(?::\d\d){1,2}|\b[A-Z][a-z]{2,8} \d\d?, \d{4}\b|:\/\/|:\\|^# +/gm;

/** `bare` are the cells that were not quoted. */
export function clutterOf(bare: readonly string[], delimiter: string, isBroken: boolean): Clutter {
  const unusual = bare.filter((cell) => !PLAIN.test(cell));
  if (unusual.length === 0 && !isBroken) return { marks: 0, prose: 0 };
  const text = unusual
    .map((cell) => cell.trim())
    .join("\n")
    .replace(OWN_MARKS, "x");
  // Repeats of a mark can at most double its price, so that a long list in a cell does not outweigh the header.
  const price = (prices: Prices): number =>
    prices.reduce(
      (total, [pattern, points]) => total + points * Math.max(0, 2 - 1 / (text.match(pattern)?.length ?? 0)),
      0,
    );
  // Programs that write tabs often quote nothing, so a broken quote says more there.
  const quotes = isBroken ? (delimiter === "\t" ? 12 : 4) : price(QUOTES);
  return { marks: price(MARKS) + quotes, prose: price(PROSE) };
}
