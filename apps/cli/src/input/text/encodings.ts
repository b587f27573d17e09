import { InputError } from "../../errors/errors.ts";
import { iconv } from "../parsers.ts";

// Longest first: UTF-32LE's mark starts with UTF-16LE's.
const BYTE_ORDER_MARKS = [
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
] as const;

const NOT_TEXT = [
  ["\x1f\x8b", "gzip data; pipe it through zcat"],
  ["PK\x03\x04", "a zip archive or a workbook; unpack it, or save it as CSV"],
  ["\xd0\xcf\x11\xe0", "an Office document; save it as CSV"],
] as const;

// iconv-lite has many names for each encoding, so one is known by what it does. The usual name spares loading it.

export const encode = (text: string, name: string): Buffer => iconv().encode(text, name, { addBOM: false });

export function isUtf8Name(name: string): boolean {
  return /^utf-?8$/i.test(name) || (iconv().encodingExists(name) && encode("é😀", name).equals(Buffer.from("é😀")));
}

/** Hex and Base64, which iconv-lite also knows, cannot hold any text. */
export function isKnownEncoding(name: string): boolean {
  return isUtf8Name(name) || (iconv().encodingExists(name) && iconv().decode(encode("a b", name), name) === "a b");
}

/** Whether more bytes must come before `markedEncoding` can tell. */
export function isTooShortToTell(start: Buffer): boolean {
  const text = start.toString("latin1", 0, 4);
  return text.length < 2 || BYTE_ORDER_MARKS.some(([mark]) => mark.length > text.length && mark.startsWith(text));
}

/** The encoding that a byte-order mark declares, and the mark's length. */
export function markedEncoding(start: Buffer): { name: string; length: number } | undefined {
  const text = start.toString("latin1", 0, 4);
  const kind = NOT_TEXT.find(([magic]) => text.startsWith(magic))?.[1];
  if (kind) throw new InputError(`this is not text but ${kind}`);
  const found = BYTE_ORDER_MARKS.find(([mark]) => text.startsWith(mark));
  return found && { name: found[1], length: found[0].length };
}

/** UTF-16 without a mark shows by its zero bytes, which keep to one side of each pair. */
export function unmarkedUtf16(start: Buffer): string | undefined {
  const sample = start.subarray(0, 4096);
  const zeros = (side: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === side).length;
  if (!sample.includes(0)) return undefined;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 5 || Math.min(even, odd) > Math.max(even, odd) / 10) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}
