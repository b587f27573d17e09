export type Order = -1 | 0 | 1;

/** Orders by code point. JavaScript's `<` goes by UTF-16 unit, which puts emoji before U+E000 to U+FFFF. */
export function compareStrings(a: string, b: string): Order {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return rank(x) < rank(y) ? -1 : 1;
  }
  return a.length === b.length ? 0 : a.length < b.length ? -1 : 1;
}

/** Lifts surrogates above every other unit, as the code points that they spell are. */
function rank(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit;
}
