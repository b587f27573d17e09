import { Step } from "../../engine/plan.ts";
import { aboutOperands, type Operands } from "../combining/operands.ts";
import { collectSet } from "../converting/to-set.ts";

// The parts of an operator that looks each value up in other sources. Those are read into sets once in each run, when
// the first value comes, and by the stage's block, because that is what an async run can wait for.

export interface Membership {
  readonly operands: Operands;
  sets: Set<unknown>[] | undefined;
  isFound: boolean;
}

export const lookingUp = {
  start: (operands: Operands): Membership => ({ operands, sets: undefined, isFound: false }),
  asks: (state: Membership): boolean => !state.sets,
  before: (state: Membership): Operands => state.operands,
  about: aboutOperands,
};

export function readSets({ plans, form }: Operands): unknown {
  const sets = plans.map((plan) => form.fold(new Step(plan, collectSet)));
  return form.isAsync ? Promise.all(sets) : sets;
}

export function setsOf(state: Membership, reply: unknown): Set<unknown>[] {
  state.sets ??= reply as Set<unknown>[];
  return state.sets;
}

export function isInAny(state: Membership, value: unknown, reply: unknown): boolean {
  return setsOf(state, reply).some((set) => set.has(value));
}
