import { endOfString } from "./nesting.ts";

/** Parses sound JSON again, with bigints, if `rounded` (what `JSON.parse` made of it) lost an integer's digits. */
export function parseKeepingDigits(text: string, rounded: unknown): unknown {
  // Node 20's reviver cannot see a number's source, so each such integer travels as a string that no data holds.
  const marker = `bigint${Math.random()}:`;
  const token = /"|-?\d[\d.eE+-]*/g;
  let marked = "";
  let copied = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '"') token.lastIndex = endOfString(text, match.index) + 1;
    else if (/^-?\d{16,}$/.test(match[0]) && !Number.isSafeInteger(Number(match[0]))) {
      marked += `${text.slice(copied, match.index)}"${marker}${match[0]}"`;
      copied = token.lastIndex;
    }
  }
  if (copied === 0) return rounded;
  return JSON.parse(marked + text.slice(copied), (_key, value: unknown) =>
    typeof value === "string" && value.startsWith(marker) ? BigInt(value.slice(marker.length)) : value,
  );
}
