import { Enumerable, Enumerator, from, Lazy } from "@blockwise/enumerator";

export const VALUES = [3, 1, 4, 1, 5, 9, 2, 6];

/** Thrown to end a call such as `cycle(block)`, which otherwise would not. */
class Enough extends Error {}

/** These move the enumerator's own cursor, or only show it, and run no operator. */
const NOT_OPERATORS = [
  "constructor",
  "size",
  "next",
  "peek",
  "feed",
  "rewind",
  "close",
  "inspect",
  "toString",
  "toJSON",
];

export const METHOD_NAMES = [
  ...new Set([Enumerable, Enumerator, Lazy].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))),
].filter((name) => !NOT_OPERATORS.includes(name));

const weigh = (value) => (Array.isArray(value) ? weigh(value[0]) : value);

/** Arguments to try on every method. `spy` wraps each block. */
const ARGUMENTS = {
  "": () => [],
  "2": () => [2],
  "0": () => [0],
  '"-"': () => ["-"],
  "[7, 8]": () => [[7, 8]],
  "Set[7, 8]": () => [new Set([7, 8])],
  block: (spy) => [spy((a, b) => (weigh(a) + weigh(b ?? 0)) % 3)],
  "pair block": (spy) => [spy((a) => [weigh(a) % 2, a])],
  "1, -2": () => [1, -2],
  '"eachCons", 2': () => ["eachCons", 2],
  "2, block": (spy) => [2, spy((a, b) => (weigh(a) + weigh(b ?? 0)) % 3)],
};

/** These need chance held still, to give the same twice. */
const RANDOM = { sample: ["", "0", "2"], shuffle: [""] };

function argumentsFor(name) {
  if (!RANDOM[name]) return Object.entries(ARGUMENTS);
  return RANDOM[name].map((shown) => [shown, () => [...ARGUMENTS[shown](), { random: () => 0.4 }]]);
}

/** `transpose` alone takes no numbers. */
const prepared = (receiver, name) => (name === "transpose" ? receiver.zip(VALUES) : receiver);

function limited(onCall) {
  let calls = 0;
  return (block) =>
    (...args) => {
      if (++calls > 1000) throw new Enough();
      return onCall(block, args);
    };
}

function works(call, receiver) {
  try {
    const result = call.on(receiver);
    if (result instanceof Enumerator) result.first(20);
    return true;
  } catch (error) {
    return error instanceof Enough;
  }
}

/**
 * Every call that works on `receiverOf(VALUES)`: each method, found by listing them, with each list of arguments that
 * it accepts. A new operator is held to the contract without being named here.
 */
export function everyCall(receiverOf = (values) => from(values)) {
  return METHOD_NAMES.flatMap((name) =>
    argumentsFor(name).map(([shown, argumentsWith]) => ({
      name,
      title: `${name}(${shown})`,
      hasBlock: shown.includes("block"),
      on: (receiver, onCall = (block, args) => block(...args)) =>
        prepared(receiver, name)[name](...argumentsWith(limited(onCall))),
    })),
  ).filter((call) => call.name in receiverOf([]) && works(call, receiverOf(VALUES)));
}
