import { iconv, jschardet } from "../parsers.ts";

// What Windows, DOS and the Mac save. Rarer code pages only steal guesses from these.
const CODE_PAGES = [
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
  ...["cp874", "cp932", "cp949", "euc-jis-2004", "gb18030", "big5hkscs", "koi8-r", "mac-roman", "cp850", "cp866"],
];

/** A few accents fit many code pages about equally, and this one is by far the commonest. */
const WESTERN = { name: "windows-1252", advantage: 1.5 };

/** The likeliest code page of bytes that are not UTF-8. */
export function guessCodePage(sample: Buffer): string {
  const text = sample.toString("latin1");
  // Other scripts come as runs of high bytes, and English around them would only mislead the detector.
  const runs = text.match(/(?:[\x80-\xff][@-~]?){3,}/g)?.filter((run) => /[\x80-\xff]{3}/.test(run)) ?? [];
  if (countHigh(runs.join("")) > countHigh(text) / 2) return rank(runs)[0]?.name ?? WESTERN.name;

  const guesses = rank(text.split(/[\r\n]/).filter((line) => countHigh(line) > 0));
  const [best] = guesses;
  const western = guesses.find(({ name }) => name === WESTERN.name)?.confidence ?? 0;
  // Turkish needs no margin: its page differs from the Western one only in letters that are otherwise Icelandic.
  const wins = best && (best.name === "windows-1254" || best.confidence > western * WESTERN.advantage);
  return wins ? best.name : WESTERN.name;
}

const countHigh = (text: string): number => text.match(/[\x80-\xff]/g)?.length ?? 0;

function rank(pieces: readonly string[]): { name: string; confidence: number }[] {
  return jschardet()
    .detectAll(Buffer.from(pieces.join("\n"), "latin1"), { minimumThreshold: 0, detectEncodings: CODE_PAGES })
    .map(({ encoding, confidence }) => ({ name: encoding?.toLowerCase() ?? "", confidence }))
    .filter(({ name }) => iconv().encodingExists(name));
}
