import { eql } from "@blockwise/values";
import type { Block } from "../../engine/operator.ts";

// The parts of an operator that stops at the first value it is looking for.

export interface Search {
  isFound: boolean;
  found: unknown;
}

export const searching = {
  start: (): Search => ({ isFound: false, found: undefined }),
  done: (state: Search): boolean => state.isFound,
  about: { asksSome: true },
};

export function note(state: Search, found: unknown): void {
  state.isFound = true;
  state.found = found;
}

/** The test for an argument that is a predicate if it is a function, and otherwise a value to equal. */
export function predicateOrEqual(wanted: unknown): Block {
  return typeof wanted === "function" ? (wanted as Block) : (value) => eql(value, wanted);
}
