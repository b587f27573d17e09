import type { Batch } from "../batch.ts";
import { isIndex, rememberOrder } from "../column-order.ts";
import { endOfString, isTooDeep, tooDeep } from "./nesting.ts";
import { badJson, parseJson } from "./parse.ts";

/** A batch that parses each text when its turn comes. */
export function jsonBatch({ file, items, lineOf }: Batch<string>): Batch {
  const build = (index: number): unknown => {
    const text = items[index] as string;
    if (isTooDeep(text)) throw tooDeep({ file, line: lineOf(index) });
    try {
      const value = parseJson(text);
      if (index === 0) noteOrder(value, text);
      return value;
    } catch (error) {
      throw badJson(error, text, { file, line: lineOf(index) });
    }
  };
  return { file, items, lineOf, build };
}

/** Remembers the order in which a record's keys were written, if parsing has changed it. */
function noteOrder(value: unknown, text: string): void {
  if (!text.trimStart().startsWith("{") || !isIndex(Object.keys(value as object)[0] ?? "")) return;
  const keys: string[] = [];
  for (let at = 0, depth = 0, isKey = true; at < text.length; at++) {
    const character = text[at] as string;
    if (character === '"') {
      const start = at;
      at = endOfString(text, start);
      if (isKey) keys.push(JSON.parse(text.slice(start, at + 1)));
      isKey = false;
    } else if ("{[".includes(character)) depth++;
    else if ("}]".includes(character)) depth--;
    else if (character === ",") isKey = depth === 1;
  }
  rememberOrder(keys);
}
