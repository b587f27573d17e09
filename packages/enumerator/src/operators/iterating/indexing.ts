import { type Operator, operator } from "../../engine/operator.ts";
import { noArgs } from "../host.ts";

export interface Numbered {
  readonly offset: number;
  /** That of the block-less call. */
  readonly arg: unknown;
}

const withIndexArgument = new Map<Operator, Operator>();

/** `op`, with the index as its block's second argument. */
export function indexing(op: Operator): Operator {
  return withIndexArgument.get(op) ?? makeIndexing(op);
}

/** The operator that `variant` adds an index to, if it does. */
export function indexedIn(variant: Operator): Operator | undefined {
  return [...withIndexArgument].find(([, each]) => each === variant)?.[0];
}

function makeIndexing(op: Operator): Operator {
  const { asks, keep, emit, done, flush, finish } = op;
  const variant = operator<{ index: number; readonly inner: unknown }, Numbered>({
    name: op.name,
    judges: op.judges,
    spreads: op.spreads,
    start: ({ offset, arg }) => ({ index: offset, inner: op.start?.(arg) }),
    after: (state) => state.index++,
    asks: asks && ((state) => asks(state.inner)),
    keep: keep && ((state, value, reply) => keep(state.inner, value, reply)),
    emit: emit && ((state, value, reply) => emit(state.inner, value, reply)),
    done: done && ((state) => done(state.inner)),
    flush: flush && ((state) => flush(state.inner)),
    finish: finish && ((state, { arg }, outcome) => finish(state.inner, arg, outcome)),
    about: { args: noArgs },
  });
  withIndexArgument.set(op, variant);
  return variant;
}
