import { type Dice, dice, KINDS, words } from "./values.ts";

export interface MessyTable {
  text: string;
  /** The cells of each row under the header. */
  rows: string[][];
  traits: string[];
}

const COMMON = ["count", "count", "decimal", "decimal", "date", "word", "word", "code", "person"];
const SPACELESS = ["count", "decimal", "measure", "date", "word", "code", "flag"];
const DELIMITERS = [...",,,,,,,,;;;;\t\t\t|: ", ", ", "  "];

const PREAMBLES: Record<string, (d: Dice, delimiter: string, width: number) => string[]> = {
  title: (d) => [`Report on ${words(d, 1, 3)}`, ...d.some(0, 1, () => "")],
  "padded title": (d, delimiter, width) =>
    [words(d, 2, 4), ...d.some(0, 1, () => "")].map((line) => line + delimiter.repeat(width - 1)),
  comments: (d) =>
    d.some(
      1,
      d.pick([3, 30, 400]),
      () => `${d.pick(["# ", "#"])}${words(d, 1, 4)}${d.pick(["", `, ${words(d, 1, 2)}`, ": 4"])}`,
    ),
  prose: (d) => [
    ...d.some(2, d.pick([4, 40, 300]), () => `${words(d, 2, 6)}${d.pick([".", `, ${words(d, 1, 3)}.`])}`),
    "",
  ],
  "labelled values": (d, delimiter) => [
    ...d.some(1, 8, () => `${words(d, 1, 1)}:${delimiter}${d.pick([words(d, 1, 1), "2024-05-01", "17"])}`),
    "",
  ],
};

/** A table as some program or person might have saved it, the same for the same seed. */
export function messyTable(seed: number): MessyTable {
  const d = dice(seed);
  const traits: string[] = [];
  const has = (trait: string, percent: number) => d.chance(percent) && traits.push(trait) > 0;
  const isSingle = has("one column", 8);
  const delimiter = isSingle ? "," : d.pick(DELIMITERS);
  const isSpaces = delimiter.trim() === "" && delimiter !== "\t";
  const mark = (delimiter === ";" || delimiter === "\t" || isSingle) && has("decimal commas", 40) ? "," : ".";
  const quoting = d.pick([
    "needed",
    "needed",
    "needed",
    "needed",
    "text",
    "all",
    isSingle || delimiter === "\t" ? "never" : "needed",
  ]);
  const quote = quoting !== "never" && has("single quotes", 5) ? "'" : '"';
  const escaper = has("backslashes", 7) ? "\\" : quote;
  traits.push(`delimiter ${JSON.stringify(delimiter)}`, `quoting ${quoting}`);

  const allowed = Object.keys(KINDS).filter((kind) => quoting !== "never" || kind !== "address");
  const kinds = d.some(isSingle ? 1 : 2, isSingle ? 1 : d.pick([3, 6, 14]), () =>
    d.pick(isSpaces ? SPACELESS : d.chance(55) ? COMMON : allowed),
  );
  const kindAt = (at: number) => KINDS[kinds[at] as string] as (typeof KINDS)[string];
  const header = kinds.map((_, at) => d.pick(kindAt(at)[0].filter((name) => !isSpaces || !name.includes(" "))));
  if (!isSingle && !isSpaces && has("unnamed column", 5)) header[0] = "";
  const gaps = !isSingle && !isSpaces && has("empty cells", 30) ? 15 : 0;
  const rows = d.some(2, d.pick([4, 20, 250]), () =>
    kinds.map((_, at) => (at > 0 && d.chance(gaps) ? d.pick(["", "", "NA"]) : kindAt(at)[1](d, mark))),
  );
  if (!isSingle && has("ragged", 14)) {
    const percent = d.pick([5, 30, 80]);
    for (const row of rows.filter(() => d.chance(percent))) {
      if (d.chance(70)) row.length = 1 + d.below(row.length - 1);
      else row.push(...d.some(1, 2, () => words(d, 1, 1)));
    }
  }

  function write(cell: string) {
    const isNeeded = cell.includes(delimiter[0] as string) || cell.includes(quote) || cell.includes("\n");
    const isQuoted =
      quoting === "all" || (quoting !== "never" && isNeeded) || (quoting === "text" && /\p{L}/u.test(cell));
    const escaped = (escaper === "\\" ? cell.replaceAll("\\", "\\\\") : cell).replaceAll(quote, escaper + quote);
    return isQuoted ? quote + escaped + quote : cell;
  }
  const join = (cells: string[]) =>
    delimiter === "  " ? cells.map((cell) => write(cell).padStart(13)).join(" ") : cells.map(write).join(delimiter);
  const trailing = !isSingle && has("trailing delimiter", 10) ? delimiter : "";
  const hash = quoting === "needed" && header[0] !== "" && has("# header", 6) ? d.pick(["#", "# "]) : "";
  const lines = [hash + join(header) + (d.chance(50) ? trailing : ""), ...rows.map((row) => join(row) + trailing)];
  if (has("comments between rows", 5)) lines.splice(1 + d.below(rows.length), 0, `# ${words(d, 2, 4)}`);
  if (has("blank lines", 8)) lines.splice(1 + d.below(rows.length), 0, "");
  if (!isSingle && !isSpaces && has("footer", 4)) {
    rows.push([`Source ${words(d, 1, 3)}`]);
    lines.push("", join(rows.at(-1) as string[]));
  }
  if (d.chance(22)) {
    const preamble = isSingle || isSpaces ? "comments" : d.pick(Object.keys(PREAMBLES));
    traits.push(`preamble of ${preamble}`);
    lines.unshift(...(PREAMBLES[preamble]?.(d, delimiter, kinds.length) ?? []));
  }
  return { text: lines.join(d.pick(["\n", "\r\n"])) + d.pick(["", "\n", "\n"]), rows, traits };
}

/** Whether records hold these rows' cells, but for empty ones at the end. */
export function holds(records: unknown[], rows: string[][]) {
  const flat = (cells: unknown[]) => cells.join("\0").replace(/\0+$/, "");
  return (
    records.length === rows.length && rows.every((row, at) => flat(row) === flat(Object.values(records[at] as object)))
  );
}
