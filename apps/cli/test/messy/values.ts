/** Seeded chance. */
export function dice(seed: number) {
  let state = Math.imul(seed, 0x9e3779b1);
  const below = (limit: number) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32) * limit);
  };
  return {
    below,
    chance: (percent: number) => below(100) < percent,
    pick: <T>(choices: readonly T[]) => choices[below(choices.length)] as T,
    some: <T>(least: number, most: number, make: (at: number) => T) =>
      Array.from({ length: least + below(most - least + 1) }, (_, at) => make(at)),
  };
}
export type Dice = ReturnType<typeof dice>;

const WORDS = "river stone amber north field lamp quiet harbour maple signal winter copper garden tide".split(" ");
const GIVEN = ["Ada", "Bo", "Chen", "Dara", "Émile", "Farah", "Gus", "Hana"];
const FAMILY = ["Okafor", "Lind", "O'Neil", "van Dam", "Sato", "Müller", "Reyes"];
const two = (d: Dice, limit: number) => String(1 + d.below(limit)).padStart(2, "0");
const day = (d: Dice) => `20${two(d, 24)}-${two(d, 12)}-${two(d, 28)}`;
export const words = (d: Dice, least: number, most: number) => d.some(least, most, () => d.pick(WORDS)).join(" ");

/** Kinds of column: names for one, and a cell of it. `mark` is the file's decimal mark. */
export const KINDS: Record<string, [names: string[], cell: (d: Dice, mark: string) => string]> = {
  count: [["id", "n", "Qty", "2023", "No."], (d) => String(d.below(d.pick([10, 500, 90_000])))],
  decimal: [["price", "Temp (C)", "x", "Unit Price"], (d, mark) => `${d.below(300) - 40}${mark}${d.below(100)}`],
  measure: [["flux", "p_value"], (d, mark) => `${d.below(10)}${mark}${d.below(9999)}e-${two(d, 12)}`],
  money: [
    ["Amount", "total"],
    (d, mark) => `$${1 + d.below(90)}${mark === "." ? "," : "."}${100 + d.below(900)}${mark}00`,
  ],
  date: [["date", "Start date"], day],
  moment: [["time", "created_at"], (d) => `${day(d)} ${two(d, 23)}:${two(d, 59)}:${two(d, 59)}`],
  word: [["type", "Status", "tag"], (d) => d.pick(WORDS)],
  code: [["sku", "ref"], (d) => `${d.pick(["AB", "x", "Q-"])}${d.below(999)}`],
  colour: [["hex", "colour"], (d) => `#${(0x100000 + d.below(0xefffff)).toString(16)}`],
  flag: [["ok", "active"], (d) => d.pick(["true", "false"])],
  person: [["name", "Full name"], (d) => `${d.pick(GIVEN)} ${d.pick(FAMILY)}`],
  filed: [["author", "Owner"], (d) => `${d.pick(FAMILY)}, ${d.pick(GIVEN)}`],
  prose: [
    ["note", "Description"],
    (d) => d.some(1, 3, () => words(d, 1, 6)).join(d.pick([", ", ", ", ". ", "; ", ": "])),
  ],
  speech: [
    ["title", "quote"],
    (d) =>
      d.pick([
        `${words(d, 1, 2)} "${words(d, 1, 2)}" too`,
        `"${words(d, 1, 2)}" again`,
        `disc ${d.below(13)}"`,
        words(d, 1, 3),
        "'tis so",
      ]),
  ],
  address: [["address"], (d) => `${1 + d.below(99)} ${words(d, 1, 2)}\n${d.pick(FAMILY)}, ${d.pick(WORDS)}`],
  semicolons: [["tags", "genres"], (d) => d.some(1, 5, () => d.pick(WORDS)).join(";")],
  pipes: [["roles"], (d) => d.some(1, 4, () => d.pick(WORDS)).join("|")],
  commas: [["keywords"], (d) => d.some(1, 4, () => d.pick(WORDS)).join(",")],
  link: [["url"], (d) => `https://example.org/${d.pick(WORDS)}?id=${d.below(99)}`],
  path: [["path"], (d) => `C:\\${d.pick(WORDS)}\\${d.pick(WORDS)}.txt`],
  json: [["payload"], (d) => JSON.stringify({ [d.pick(WORDS)]: d.below(9), to: d.pick(GIVEN) })],
};
