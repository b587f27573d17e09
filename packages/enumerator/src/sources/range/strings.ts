import { compare, succ } from "@blockwise/values";
import { isNil } from "@blockwise/values/internal";

const NUMERAL = /^(0|[1-9]\d*)$/;

/** Ruby's `String#upto`: lone ASCII characters go by code, numerals by value, and the rest by `succ`. */
export function* upTo(begin: string, end: string | undefined, exclusive: boolean): Generator<string> {
  if (isNil(end)) for (let text = begin; ; text = succ(text)) yield text;
  const isAscii = (text: string): boolean => text.length === 1 && text < "\x80";
  if (isAscii(begin) && isAscii(end)) {
    const last = end.charCodeAt(0) - Number(exclusive);
    for (let code = begin.charCodeAt(0); code <= last; code++) yield String.fromCharCode(code);
  } else if (NUMERAL.test(begin) && NUMERAL.test(end)) {
    for (let value = BigInt(begin), last = BigInt(end) - BigInt(exclusive); value <= last; value++) yield String(value);
  } else if (compare(begin, end) <= 0) {
    const bytes = (text: string): number => new TextEncoder().encode(text).length;
    const [afterEnd, longest] = [succ(end), bytes(end)];
    for (let text = begin; text !== afterEnd && !(exclusive && text === end); ) {
      yield text;
      if (text === end) return;
      text = succ(text);
      if (text === "" || (text.length * 3 > longest && bytes(text) > longest)) return;
    }
  }
}
