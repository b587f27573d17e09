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
const EASTERN_LETTERS = [
  "ąćęłńóśźż",
  "áäčďéěíĺľňóôŕřšťúůýž",
  "áéíóöőúüű",
  "ăâîşţ",
  "čćđšž",
  "āčēģīķļņšūž",
  "ąčęėįšųūž",
];
/** What another page's letters become when read as Western. */
const STRAY_SYMBOL = /[a-z](?:[ªº]|[^\p{L}\p{ASCII}\s’´·–—…])[a-z]|[‚†‡¤\ufffd]/u;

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
  if (!best) return WESTERN.name;
  const [asWestern = "", asBest = ""] = [WESTERN.name, best.name].map((name) =>
    iconv().decode(sample, name).toLowerCase(),
  );
  const isWestern =
    !STRAY_SYMBOL.test(asWestern) && asWestern.split(/\P{L}/u).every((word) => spells(WESTERN_LETTERS, word));
  // Turkish needs no margin: its page differs from the Western one only in letters that are otherwise Icelandic.
  if (best.name === "windows-1254" && asBest !== asWestern) return best.name;
  if (isWestern && spells(WESTERN_LETTERS, asWestern) && !spells([...WESTERN_LETTERS, ...EASTERN_LETTERS], asBest))
    return WESTERN.name;
  const wins = best.confidence > Math.max(western * WESTERN.advantage, isWestern ? western + WESTERN.lead : 0);
  return wins ? best.name : WESTERN.name;
}

/** Whether one of the alphabets has every accented letter of the text. */
function spells(alphabets: readonly string[], text: string): boolean {
  const letters = text.match(/(?![a-zªºµ])\p{L}/gu) ?? [];
  return alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

const countHigh = (text: string): number => text.match(/[\x80-\xff]/g)?.length ?? 0;

function rank(pieces: readonly string[]): { name: string; confidence: number }[] {
  return jschardet()
    .detectAll(Buffer.from(pieces.join("\n"), "latin1"), { minimumThreshold: 0, detectEncodings: CODE_PAGES })
    .map(({ encoding, confidence }) => ({ name: encoding?.toLowerCase() ?? "", confidence }))
    .filter(({ name }) => iconv().encodingExists(name));
}
