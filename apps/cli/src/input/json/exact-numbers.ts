import { endOfString } from "./nesting.ts";

/** A number such as 1e400. It counts as the Infinity that a double makes of it, and prints as it was written. */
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

const isLost = (text: string): boolean => !(INTEGER.test(text) ? Number.isSafeInteger : Number.isFinite)(Number(text));

/** Whether parsed JSON may have lost digits. Looking at the value is quicker than searching its text. */
export function holdsHugeNumber(value: unknown): boolean {
  if (typeof value !== "object") return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (Array.isArray(value)) return value.some(holdsHugeNumber);
  for (const key in value) if (holdsHugeNumber(value[key as keyof typeof value])) return true;
  return false;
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
