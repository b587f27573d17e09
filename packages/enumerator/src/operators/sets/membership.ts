import { ValueSet } from "@blockwise/values";
import { operator } from "../../engine/operator.ts";
import { Step } from "../../engine/plan.ts";
import { fold } from "../../engine/running/fold.ts";
import { elementsOf } from "../../sources/protocol.ts";
import { aboutOperands, closeReaders, type Operands } from "../combining/operands.ts";
import { collectSet } from "../converting/to-set.ts";
import type { Reader } from "../protocol.ts";

// The parts of an operator that looks each value up in other sources. Those are read into sets once in each run, when
// the first value comes, and by the stage's block, because that is what an async run can wait for.

export interface Membership {
  readonly readers: readonly Reader[];
  readonly isAsync: boolean;
  sets: Set<unknown>[] | undefined;
  isFound: boolean;
}

/** Gives one value, the set of all that came. Read through a reader, it is closed if the run ends meanwhile. */
const givingSet = operator<Set<unknown>>(collectSet, {
  keep: (set, value) => void set.add(value),
  flush: (set) => [set],
  finish: undefined,
});

export const lookingUp = {
  start: ({ sources, plans, form }: Operands): Membership => ({
    readers: plans.map((plan, at) => {
      if (form.isAsync) return form.reader(new Step(plan, givingSet));
      // Folded and not pulled, so that a callback need not pause.
      const items = elementsOf(sources[at]);
      return { read: () => (items ? new ValueSet(items) : fold(new Step(plan, collectSet), true)), close: () => {} };
    }),
    isAsync: form.isAsync,
    sets: undefined,
    isFound: false,
  }),
  asks: (state: Membership): boolean => !state.sets,
  before: (state: Membership): Membership => state,
  close: (state: Membership): unknown => closeReaders(state.readers),
  about: aboutOperands,
};

export function readSets({ readers, isAsync }: Membership): unknown {
  const sets = readers.map((reader) => reader.read());
  return isAsync ? Promise.all(sets) : sets;
}

export function setsOf(state: Membership, reply: unknown): Set<unknown>[] {
  state.sets ??= reply as Set<unknown>[];
  return state.sets;
}

export function isInAny(state: Membership, value: unknown, reply: unknown): boolean {
  return setsOf(state, reply).some((set) => set.has(value));
}
