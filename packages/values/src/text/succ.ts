import { badArgument } from "../errors/arguments.ts";

const DIGIT = /\p{Nd}/u;
const LETTER = /\p{Alphabetic}/u;

/** What a character becomes and, if it wrapped around, what it carries to its left. */
interface Step {
  readonly next: string;
  readonly carry?: string;
}

/**
 * The string after this one, counting like an odometer on its letters and digits.
 * @ruby succ
 * @example
 * succ("az"); // => "ba"
 * succ("1.9"); // => "2.0"
 */
export function succ(string: string): string {
  if (typeof string !== "string") throw badArgument("succ", "a string", string);
  const characters = [...string];
  return advance(characters, stepAlphanumeric) ?? advance(characters, stepAny) ?? "";
}

/** Steps the rightmost character that `step` accepts, and carries leftwards. `undefined` if it accepts none. */
function advance(characters: string[], step: (code: number) => Step | undefined): string | undefined {
  let wrapped: { readonly at: number; readonly carry: string } | undefined;
  for (let i = characters.length - 1; i >= 0; i--) {
    const character = characters[i] as string;
    if (wrapped && wrapped.at > i + 1 && areLetterAndDigit(character, wrapped.carry)) break;
    const stepped = step(character.codePointAt(0) as number);
    if (!stepped) continue;
    characters[i] = stepped.next;
    if (stepped.carry === undefined) return characters.join("");
    wrapped = { at: i, carry: stepped.carry };
  }
  if (!wrapped) return undefined;
  characters.splice(wrapped.at, 0, wrapped.carry);
  return characters.join("");
}

/** A carry crosses punctuation between two letters or two digits, but not between one of each: "a-9" gives "a-10". */
function areLetterAndDigit(a: string, b: string): boolean {
  return /^(?:[a-z]\d|\d[a-z])$/i.test(a + b);
}

/** Steps within a run of consecutive digits or letters, in any script. */
function stepAlphanumeric(code: number): Step | undefined {
  const type = [DIGIT, LETTER].find((each) => each.test(String.fromCodePoint(code)));
  if (!type) return undefined;
  const [least, greatest] = sameWidth(code);
  const fits = (other: number): boolean =>
    other >= least && other <= greatest && type.test(String.fromCodePoint(other));

  // A run may have holes of one character, as the Greek capitals do.
  const next = [code + 1, code + 2].find(fits);
  if (next !== undefined) return { next: String.fromCodePoint(next) };
  let first = code;
  while (fits(first - 1)) first--;
  if (first === code) return undefined;
  return { next: String.fromCodePoint(first), carry: String.fromCodePoint(type === DIGIT ? first + 1 : first) };
}

function stepAny(code: number): Step {
  const [least, greatest] = sameWidth(code);
  if (code === greatest) return { next: String.fromCodePoint(least), carry: "\x01" };
  return { next: String.fromCodePoint(code === 0xd7ff ? 0xe000 : code + 1) };
}

/** The code points that take as many bytes in UTF-8 as this one does. Ruby never steps out of them. */
function sameWidth(code: number): [least: number, greatest: number] {
  if (code < 0x80) return [0, 0x7f];
  if (code < 0x800) return [0x80, 0x7ff];
  return code < 0x10000 ? [0x800, 0xffff] : [0x10000, 0x10ffff];
}
