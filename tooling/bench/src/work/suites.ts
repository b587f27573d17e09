import { numbersOf } from "./numbers.ts";
import { type Records, recordsOf } from "./records.ts";

const PROGRAMS = {
  grades: "grades: best three scores, tallied",
  league: "league: group, sum and rank",
  recipes: "recipes: all in stock, then sum",
  routes: "routes: sum of legs, the longest",
  visits: "visits: distinct pages for each user",
  cards: "cards: Luhn's checksum",
  life: "life: one generation",
};

type Chain = "lazy" | "eager" | "zip" | "exit" | "nextOnChain" | "nextOnProducer" | "asyncStages" | "concurrent";

/** What a contender's `programs.ts` exports as `works`. */
export type Programs = Record<keyof typeof PROGRAMS, (records: Records) => unknown>;
/** What its `chains.ts` does: those for which it has a natural spelling. */
export type Chains = Partial<Record<Chain, (numbers: number[]) => unknown>>;

/** Works that share an input, and are timed in one process. */
export interface Suite {
  readonly name: string;
  readonly part: "programs" | "chains";
  /** The title of each work's row. */
  readonly works: Readonly<Record<string, string>>;
  readonly isAsync?: boolean;
  inputs(): unknown[];
}

function chains(name: string, inputs: () => number[][], works: Partial<Record<Chain, string>>): Suite {
  return { name, part: "chains", inputs, works };
}

const bothForms = (over: string): Record<string, string> => ({ lazy: `lazy, ${over}`, eager: `eager, ${over}` });

export const SUITES: readonly Suite[] = [
  { name: "programs", part: "programs", inputs: () => [recordsOf(20_000)], works: PROGRAMS },
  chains("predictable", () => numbersOf(1e6, "counting"), bothForms("1,000,000 predictable")),
  chains("random", () => numbersOf(1e6, "random"), bothForms("1,000,000 random")),
  chains("ten", () => numbersOf(10, "random"), { ...bothForms("10 random"), exit: "`breakable` out of `each`, 10" }),
  chains("thousand", () => numbersOf(1000, "random"), {
    zip: "eager `zip` and `sum`, 1,000",
    nextOnChain: "`next()` on a lazy chain, 1,000",
    nextOnProducer: "`next()` on a producer, 1,000",
  }),
  {
    ...chains("async", () => numbersOf(500, "random").slice(0, 1), {
      asyncStages: "async chain, 500",
      concurrent: "concurrent `map`, 500 uneven tasks",
    }),
    isAsync: true,
  },
];
