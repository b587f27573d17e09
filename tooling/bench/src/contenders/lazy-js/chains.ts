import Lazy from "lazy.js";
import type { Chains } from "../../work/suites.ts";

// The published types leave this out.
type Pausable = { getIterator(): LazyJS.Iterator<number> };

export const works: Chains = {
  lazy: (numbers) =>
    Lazy(numbers)
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  nextOnChain(numbers) {
    const triples = (Lazy(numbers).map((x) => x * 3) as unknown as Pausable).getIterator();
    let sum = 0;
    while (triples.moveNext()) sum += triples.current();
    return sum;
  },
};
