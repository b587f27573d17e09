import Lazy from "lazy.js";
import { visit } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

// What the published types leave out or get wrong.
type Pairs = LazyJS.Sequence<[number, number]>;
type Pausable = { getIterator(): LazyJS.Iterator<number> };
const { Sequence } = Lazy as unknown as { Sequence: new () => object };

class Deck extends Sequence {
  constructor(private readonly cards: number[]) {
    super();
  }

  each(block: (card: number) => unknown): void {
    visit(this.cards, block);
  }
}

export const works: Chains = {
  integers: ({ ints }) =>
    Lazy(ints)
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  floats: ({ floats }) =>
    Lazy(floats)
      .map((x) => x * 1.5)
      .filter((x) => x > 0.5)
      .map((x) => x * x)
      .sum(),
  records: ({ orders }) =>
    Lazy(orders)
      .filter((order) => order.isPaid)
      .map((order) => order.amount * order.quantity)
      .sum(),
  range: ({ start, size }) =>
    Lazy.range(start, start + size)
      .map((n) => n * 7)
      .filter((x) => x % 3 === 0)
      .map((x) => x & 255)
      .sum(),
  endless: ({ start, size }) =>
    Lazy.generate((i) => start + i)
      .filter((n) => n % 2 === 1)
      .map((n) => n & 1023)
      .first(size / 2)
      .sum(),
  flatMap: ({ ints }) =>
    Lazy(ints)
      .map((x) => [x, x + 1])
      .flatten()
      .filter((x) => x % 3 === 0)
      .sum(),
  eachCons: ({ ints }) => (Lazy(ints).consecutive(2) as unknown as Pairs).map(([a, b]) => Math.abs(b - a)).sum(),
  eachSlice: ({ ints }) =>
    Lazy(ints)
      .chunk(5)
      .map((slice) => slice.reduce((a, b) => a ^ b, 0))
      .sum(),
  zip: ({ ints, otherInts }) => (Lazy(ints).zip(otherInts) as unknown as Pairs).map(([a, b]) => a ^ b).sum(),
  withIndex: ({ ints }) =>
    Lazy(ints)
      .map((x, i?: number) => x * ((i as number) & 3))
      .sum(),
  uniq: ({ words }) => Lazy(words).uniq().toArray(),
  groupByString: ({ orders }) =>
    Lazy(orders)
      .groupBy((order) => order.city)
      .toObject(),
  groupByPair: ({ orders }) =>
    Lazy(orders)
      .groupBy((order) => `${order.city}|${order.year}`)
      .toObject(),
  tallyByString: ({ words }) =>
    Lazy(words)
      .countBy((word) => word)
      .toObject(),
  tallyByPair: ({ orders }) =>
    Lazy(orders)
      .countBy((order) => `${order.city}|${order.year}`)
      .toObject(),
  sortBy: ({ orders }) =>
    Lazy(orders)
      .sortBy((order) => order.amount)
      .toArray(),
  maxBy10: ({ orders }) =>
    Lazy(orders)
      .sortBy((order) => order.amount, true)
      .first(10)
      .toArray(),
  classWithEach: ({ ints }) =>
    (new Deck(ints) as unknown as LazyJS.Sequence<number>)
      .map((x) => x + 7)
      .filter((x) => x % 2 === 0)
      .sum(),
  next({ ints, evens }) {
    const cursor = (
      Lazy(ints)
        .map((x) => x * 3)
        .filter((x) => x % 2 === 0) as unknown as Pausable
    ).getIterator();
    let sum = 0;
    for (let i = 0; i < evens; i++) sum += cursor.moveNext() ? cursor.current() : 0;
    return sum;
  },
};
