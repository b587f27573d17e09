const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "#": "\\#",
  "\n": "\\n",
  "\t": "\\t",
  "\r": "\\r",
  "\f": "\\f",
  "\v": "\\v",
  "\b": "\\b",
  "\x07": "\\a",
  "\x1b": "\\e",
};

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Cn}\u2028\u2029]/gu;
const SPECIAL_IN_QUOTES = /["\\]|#(?=[{$@])/g;
const BARE_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*[?!]?$/u;

function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16).toUpperCase();
  return ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
}

/** The text with its control characters escaped. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeCharacter);
}

export function stringLiteral(text: string): string {
  return `"${printable(text.replace(SPECIAL_IN_QUOTES, escapeCharacter))}"`;
}

/** A key or a symbol's name, quoted only if it has to be. */
export function nameLiteral(name: string): string {
  return BARE_NAME.test(name) ? name : stringLiteral(name);
}

/** A whole number reads as Ruby's Integer does, any other as its Float. */
export function numberLiteral(number: number): string {
  const size = Math.abs(number);
  if (size === 0 || !Number.isFinite(size) || (size >= 1e-4 && size < 1e21)) return String(number);
  return number
    .toExponential()
    .replace(/^(-?\d)e/, "$1.0e")
    .replace(/e-(\d)$/, "e-0$1");
}

/** As Ruby shows a Time in UTC. */
export function dateLiteral(date: Date): string {
  if (Number.isNaN(date.getTime())) return "#<Date: invalid>";
  return date
    .toISOString()
    .replace("T", " ")
    .replace(/\.?0*Z$/, " UTC");
}
