import type { Definition } from "../engine/operator.ts";
import { sameSize } from "./host.ts";

export interface Held<Arg> {
  readonly values: unknown[];
  readonly arg: Arg;
}

/** The parts of an operator that has to see every value first: it holds them, and then does what it does to an array. */
export function holdingAll<Arg>(
  name: string,
  whole: (items: readonly unknown[], arg: Arg) => unknown[],
): Definition<Held<Arg>, Arg> {
  return {
    name,
    start: (arg) => ({ values: [], arg }),
    keep: (state, value) => void state.values.push(value),
    flush: (state) => whole(state.values, state.arg),
    whole,
    about: { size: sameSize },
  };
}
