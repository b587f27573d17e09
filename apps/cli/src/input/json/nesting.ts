import { InputError, type Place } from "../../errors/errors.ts";

/** Deeper than any real document, and shallow enough for recursive code such as `JSON.stringify`. */
export const MAX_DEPTH = 1000;

export function tooDeep(place: Place): InputError {
  return new InputError(`this JSON is nested more than ${MAX_DEPTH} levels deep`, place);
}

/** The index of the quote that closes the string opened at `start`, or the text's length. */
export function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

export function isTooDeep(text: string): boolean {
  if (text.length <= MAX_DEPTH) return false;
  for (let at = 0, depth = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > MAX_DEPTH) return true;
  }
  return false;
}
