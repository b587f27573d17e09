import { type Operator, operator } from "../../engine/operator.ts";
import type { Step } from "../../engine/plan.ts";

interface Numbered {
  readonly offset: number;
  /** The block-less call. */
  readonly step: Step;
}

const withIndexArgument = new Map<Operator, Operator>();

/** `op`, with the index as its block's second argument. */
export function indexing(op: Operator): Operator {
  const { asks, keep, emit, done, flush, finish } = op;
  const variant =
    withIndexArgument.get(op) ??
    operator<{ index: number; readonly inner: unknown }, Numbered>({
      name: op.name,
      spreads: op.spreads,
      start: ({ offset, step }) => ({ index: offset, inner: op.start?.(step.arg) }),
      after: (state) => state.index++,
      asks: asks && ((state) => asks(state.inner)),
      keep: keep && ((state, value, reply) => keep(state.inner, value, reply)),
      emit: emit && ((state, value, reply) => emit(state.inner, value, reply)),
      done: done && ((state) => done(state.inner)),
      flush: flush && ((state) => flush(state.inner)),
      finish: finish && ((state, returned, step) => finish(state.inner, returned, (step.arg as Numbered).step)),
      args: () => [],
    });
  withIndexArgument.set(op, variant);
  return variant;
}
