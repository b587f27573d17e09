import { seeded } from "./random.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Ingredient {
  readonly name: string;
  readonly grams: number;
}

/** What the whole programs read. */
export interface Records {
  readonly students: { name: string; scores: number[] }[];
  readonly matches: { home: string; away: string; homeGoals: number; awayGoals: number }[];
  readonly recipes: { minutes: number; ingredients: Ingredient[] }[];
  /** The grams in stock of each ingredient. */
  readonly pantry: Map<string, number>;
  readonly routes: { id: number; stops: Point[] }[];
  readonly visits: { user: string; page: string; status: number }[];
  readonly cards: number[][];
  /** A square of Conway's Life, in which 1 is alive. */
  readonly board: number[][];
}

export const NEIGHBOURS = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => ({ x, y }))).filter(({ x, y }) => x || y);

export const pointsFor = (scored: number, conceded: number): number => (scored > conceded ? 3 : +(scored === conceded));

export const distance = (a: Point, b: Point): number => Math.abs(a.x - b.x) + Math.abs(a.y - b.y);

/** What a digit adds to Luhn's checksum of a number with an even count of digits. */
export const luhn = (digit: number, place: number): number => (place % 2 ? digit : digit * 2 - (digit > 4 ? 9 : 0));

/** About `size` records of each kind, most with a short list inside. */
export function recordsOf(size: number): Records {
  const below = seeded();
  const some = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, i) => make(i));
  const side = Math.ceil(Math.sqrt(size));
  const records = {
    students: some(size, (i) => ({ name: `student${i}`, scores: some(4 + below(6), () => 30 + below(71)) })),
    matches: some(size, () => ({
      home: `team${below(20)}`,
      away: `team${below(20)}`,
      homeGoals: below(5),
      awayGoals: below(4),
    })),
    recipes: some(size, () => ({
      minutes: 10 + below(80),
      ingredients: some(2 + below(7), () => ({ name: `food${below(40)}`, grams: 10 + below(300) })),
    })),
    routes: some(size, (id) => ({ id, stops: some(3 + below(8), () => ({ x: below(1000), y: below(1000) })) })),
    visits: some(size, () => ({ user: `user${below(size / 8)}`, page: `/${below(12)}`, status: below(9) ? 200 : 404 })),
    cards: some(size, () => some(16, () => below(10))),
    board: some(side, () => some(side, () => +(below(3) === 0))),
  };
  // Parsed, as a program's records mostly are: the arrays are then packed, and the strings flat.
  return { ...JSON.parse(JSON.stringify(records)), pantry: new Map(some(38, (i) => [`food${i}`, 200 + below(600)])) };
}
