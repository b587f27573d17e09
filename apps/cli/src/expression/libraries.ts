import * as control from "@blockwise/control";
import * as enumerator from "@blockwise/enumerator";
import * as values from "@blockwise/values";

const CORE = { ...values, ...control, ...enumerator };

/** Few chains use these, and loading them would slow every start. A test holds the names to the real exports. */
const ON_DEMAND = [
  { load: () => import("@blockwise/enumerator/async"), names: "AsyncEnumerator asyncEnumerator events fromAsync" },
  {
    load: () => import("@blockwise/proc"),
    names: "NoMethodError dispatcher instanceEval lambda method proc respondTo send sym withMethodMissing yieldTo",
  },
  {
    load: () => import("@blockwise/combinators"),
    names:
      "allOf ancestors anyOf around combination deleteIf detectInt findCycle fix flow include mapDetect memoize nesting noneOf not partial partialRight permutation pipe prepend product repeatedCombination repeatedPermutation tap trace trampoline walk",
  },
].map(({ load, names }) => ({ load, names: names.split(" ") }));

/** The name of every export of the five libraries. */
export const LIBRARY_NAMES: readonly string[] = [...Object.keys(CORE), ...ON_DEMAND.flatMap(({ names }) => names)];

/** The exports, by name, of at least every library that the expression mentions. */
export async function librariesFor(expression: string): Promise<Record<string, unknown>> {
  const words = new Set(expression.match(/\w+/g));
  const wanted = ON_DEMAND.filter(({ names }) => names.some((name) => words.has(name)));
  return Object.assign({}, ...(await Promise.all(wanted.map(({ load }) => load()))), CORE);
}
