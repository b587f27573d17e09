export interface Order {
  readonly id: number;
  readonly city: string;
  readonly year: number;
  readonly amount: number;
  readonly quantity: number;
  readonly isPaid: boolean;
}

export interface Input {
  readonly size: number;
  /** Where a range begins. */
  readonly start: number;
  /** From 0 to 999. */
  readonly ints: number[];
  readonly otherInts: number[];
  /** How many of `ints` are even. */
  readonly evens: number;
  readonly floats: number[];
  readonly words: string[];
  readonly orders: Order[];
}

const CITIES = Array.from({ length: 50 }, (_, index) => `city${index}`);
const WORDS = Array.from({ length: 1000 }, (_, index) => `word${index.toString(36)}`);

/** Inputs are taken in turn until they hold this many elements, so that none is a constant or a learnt pattern. */
const ELEMENTS_IN_TURN = 20_000;

/** Different inputs of one size, the same in every process. */
export function inputsOf(size: number): Input[] {
  let seed = 20_240_229;
  const random = (): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  };
  return Array.from({ length: Math.ceil(ELEMENTS_IN_TURN / size) }, () => inputOf(size, random));
}

function inputOf(size: number, random: () => number): Input {
  const below = (limit: number): number => (random() * limit) | 0;
  // One `push` per array keeps each packed with its own kind of element; a shared helper would widen them.
  const ints: number[] = [];
  const otherInts: number[] = [];
  const floats: number[] = [];
  const words: string[] = [];
  const orders: Order[] = [];
  for (let id = 0; id < size; id++) {
    ints.push(below(1000));
    otherInts.push(below(1000));
    floats.push(random());
    words.push(WORDS[below(Math.min(WORDS.length, size / 2))] as string);
    orders.push({
      id,
      city: CITIES[below(Math.min(CITIES.length, size / 2))] as string,
      year: 2020 + below(5),
      amount: random() * 100,
      quantity: 1 + below(9),
      isPaid: random() < 0.7,
    });
  }
  const evens = ints.filter((x) => x % 2 === 0).length;
  return { size, start: below(100), ints, otherInts, evens, floats, words, orders };
}
