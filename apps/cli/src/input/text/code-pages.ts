import { iconv, jschardet } from "../parsers.ts";

// What Windows, DOS and the Mac save. Rarer code pages only steal guesses from these.
const CODE_PAGES = [
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
  ...["cp874", "cp932", "cp949", "euc-jis-2004", "gb18030", "big5hkscs", "koi8-r", "mac-roman", "cp850", "cp866"],
];

/** Pages whose letters are all beyond ASCII, so that none stands alone in a Latin word. */
const OTHER_ALPHABETS = /125[1356]|874|866|koi8/;

/**
 * A few accents fit many code pages about equally, and this one is by far the commonest. Another must score this many
 * times as well; and where the text makes Western words, also lead by this much, since short texts all score near zero.
 */
const WESTERN = { name: "windows-1252", advantage: 1.5, lead: 0.02 };
const WESTERN_LETTERS = ["àâæçèéêëîïôùûüœ", "áàâãçéêíóôõúüñ", "àèéìíïòóùúç", "äöüßåé", "æøåé", "áæðéíóöúýþ"];

/** The likeliest code page of bytes that are not UTF-8. */
export function guessCodePage(sample: Buffer): string {
  const text = sample.toString("latin1");
  // Other scripts come as runs of high bytes, and English around them would only mislead the detector.
  const runs = text.match(/(?:[\x80-\xff][@-~]?){3,}/g)?.filter((run) => /[\x80-\xff]{3}/.test(run)) ?? [];
  if (countHigh(runs.join("")) > countHigh(text) / 2) return rank(runs)[0]?.name ?? WESTERN.name;

  const lines = text.split(/[\r\n]/).filter((line) => countHigh(line) > 0);
  const guesses = rank(lines).filter(({ name }) => /[\x80-\xff]{2}/.test(text) || !OTHER_ALPHABETS.test(name));
  const [best] = guesses;
  const western = guesses.find(({ name }) => name === WESTERN.name)?.confidence ?? 0;
  const lead = looksWestern(lines.join("\n")) ? WESTERN.lead : 0;
  // Turkish needs no margin: its page differs from the Western one only in letters that are otherwise Icelandic.
  const isTurkish = best?.name === "windows-1254" && /[ÐÝÞðýþ]/.test(text);
  const wins = best && (isTurkish || best.confidence > Math.max(western * WESTERN.advantage, western + lead));
  return wins ? best.name : WESTERN.name;
}

/** Whether, read as Western, each word keeps to the letters of one language and holds no symbol. */
function looksWestern(bytes: string): boolean {
  const text = iconv().decode(Buffer.from(bytes, "latin1"), WESTERN.name).toLowerCase();
  const isWord = (word: string): boolean =>
    WESTERN_LETTERS.some((letters) => [...word].every((letter) => letter < "\x80" || letters.includes(letter)));
  return (
    !/[a-z][^\p{L}\p{ASCII}\s’´·–—…][a-z]|[a-z][ªº][a-z]|[‚†‡¤\ufffd]/u.test(text) &&
    text.split(/\P{L}|[ªºµ]/u).every(isWord)
  );
}

const countHigh = (text: string): number => text.match(/[\x80-\xff]/g)?.length ?? 0;

function rank(pieces: readonly string[]): { name: string; confidence: number }[] {
  return jschardet()
    .detectAll(Buffer.from(pieces.join("\n"), "latin1"), { minimumThreshold: 0, detectEncodings: CODE_PAGES })
    .map(({ encoding, confidence }) => ({ name: encoding?.toLowerCase() ?? "", confidence }))
    .filter(({ name }) => iconv().encodingExists(name));
}
