import { settings } from "../engine/settings.ts";

// Between two loops of a compiled chain an array stands for a List. Anything else came from the library.

/** An array from the library, where a List was foreseen: `maxBy(count, block)` gives an element if `count` is nil. */
class Box {
  constructor(readonly value: unknown) {}
}

export function boxed(result: unknown): unknown {
  return Array.isArray(result) ? new Box(result) : result;
}

export function unboxed(values: unknown): unknown {
  return values instanceof Box ? values.value : values;
}

/** The `newList` of an operator in a compiled chain. */
export function asList(elements: unknown[]): unknown {
  return elements;
}

export function listOf(values: unknown, List: new (elements: unknown[]) => unknown): unknown {
  return Array.isArray(values) ? new List(values) : unboxed(values);
}

/** A Hash that the chain has just made is seen by nothing else, so an array of its pairs will do for it. */
export function entriesOf(hash: unknown): unknown {
  return hash instanceof Map && !settings.watch ? [...hash] : hash;
}
