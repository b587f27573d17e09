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

export function equalTo(wanted: unknown): Block {
  return (value) => eql(value, wanted);
}
