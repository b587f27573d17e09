import type { Input } from "./input.ts";

export const [SHORT, MEDIUM, LONG] = [10, 1000, 1_000_000];

const EVERY_SIZE = [SHORT, MEDIUM, LONG];

/** Chains of several stages over an array or a range. */
export const PIPELINES = [
  "integers",
  "floats",
  "records",
  "range",
  "endless",
  "flatMap",
  "eachCons",
  "eachSlice",
  "chunkWhile",
  "zip",
  "withIndex",
  "uniq",
] as const;
export const CURSORS = ["next", "forOf"] as const;
const COLLECTING = ["groupByString", "groupByPair", "tallyByString", "tallyByPair", "sortBy", "maxBy10"] as const;
const CHAINS = [...PIPELINES, ...COLLECTING, "generator", "classWithEach", ...CURSORS] as const;
const CALLS = ["throwTag", "catchTag", "catchTagInlinable", "lambda", "lambdaInlinable", "curry"] as const;
const STREAMS = ["asyncStages", "concurrentInstant"] as const;
const TIMERS = ["concurrentUneven"] as const;

/** A contender's spelling of each kind of work for which it has a natural one. */
type Spellings<Name extends string> = { readonly [Work in Name]?: (input: Input) => unknown };
export type Works = Spellings<string>;
export type Chains = Spellings<(typeof CHAINS)[number]>;
export type Calls = Spellings<(typeof CALLS)[number]>;
export type AsyncWorks = Spellings<(typeof STREAMS | typeof TIMERS)[number]>;

export interface Contender {
  readonly name: string;
  readonly kind: "baseline" | "native" | "library" | "blockwise" | "uncompiled";
  /** Its file in the suite's folder under `contenders`. */
  readonly file: string;
  readonly leastNode?: number;
}

export interface Suite {
  readonly title: string;
  readonly folder: "chains" | "calls" | "async";
  readonly works: readonly string[];
  readonly sizes: readonly number[];
  readonly contenders: readonly Contender[];
}

const entry = (kind: Contender["kind"], name: string, file = name.replace(/\W/, "-")): Contender => ({
  name,
  kind,
  file,
});
const HAND = entry("baseline", "hand");
const BLOCKWISE = entry("blockwise", "blockwise");
const ASYNC_CONTENDERS = [HAND, BLOCKWISE, entry("uncompiled", "off", "blockwise"), entry("library", "p-map")];

export const SUITES: readonly Suite[] = [
  {
    title: "Chains",
    folder: "chains",
    works: CHAINS,
    sizes: EVERY_SIZE,
    contenders: [
      HAND,
      entry("blockwise", "lazy"),
      entry("blockwise", "eager"),
      entry("uncompiled", "lazy-off", "lazy"),
      entry("uncompiled", "eager-off", "eager"),
      entry("native", "native"),
      { ...entry("native", "helpers"), leastNode: 22 },
      entry("library", "_.chain", "lodash-chain"),
      ...["lodash", "remeda", "es-toolkit", "lazy.js", "iterare", "iter-ops"].map((name) => entry("library", name)),
      entry("baseline", "json-keys"),
    ],
  },
  {
    title: "Calls",
    folder: "calls",
    works: CALLS,
    sizes: [MEDIUM],
    contenders: [HAND, BLOCKWISE, entry("library", "ramda")],
  },
  { title: "Async", folder: "async", works: STREAMS, sizes: [100_000], contenders: ASYNC_CONTENDERS },
  { title: "Async with timers", folder: "async", works: TIMERS, sizes: [500], contenders: ASYNC_CONTENDERS },
];
