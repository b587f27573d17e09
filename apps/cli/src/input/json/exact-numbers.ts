import { endOfString } from "./nesting.ts";

/** A number such as 1e400. It counts as the Infinity or 0 that a double makes of it, and prints as it was written. */
export class OutOfRange extends Number {
  readonly #text: string;

  constructor(text: string) {
    super(text);
    this.#text = text;
  }

  override toString(): string {
    return this.#text;
  }
}

const INTEGER = /^-?\d+$/;

function isLost(text: string): boolean {
  const value = Number(text);
  if (INTEGER.test(text)) return !Number.isSafeInteger(value);
  return !Number.isFinite(value) || (value === 0 && /^[^eE]*[1-9]/.test(text));
}

/** Parses sound JSON again if `rounded` (what `JSON.parse` made of it) lost an integer's digits or a whole number. */
export function parseKeepingDigits(text: string, rounded: unknown): unknown {
  // Node 20's reviver cannot see a number's source, so each such number travels as a string that no data holds.
  const marker = `number${Math.random()}:`;
  const token = /"|-?\d[\d.eE+-]*/g;
  let marked = "";
  let copied = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '"') token.lastIndex = endOfString(text, match.index) + 1;
    else if (isLost(match[0])) {
      marked += `${text.slice(copied, match.index)}"${marker}${match[0]}"`;
      copied = token.lastIndex;
    }
  }
  if (copied === 0) return rounded;
  return JSON.parse(marked + text.slice(copied), (_key, value: unknown) => {
    if (typeof value !== "string" || !value.startsWith(marker)) return value;
    const digits = value.slice(marker.length);
    return INTEGER.test(digits) ? BigInt(digits) : new OutOfRange(digits);
  });
}
