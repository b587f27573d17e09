import type { Plan, Step } from "./plan.ts";

/** A user's function, as the engine calls it. */
export type Block = (first: unknown, second?: unknown) => unknown;

/** Several values, handed to the engine so that it can stop or pause between any two. */
export type Many = readonly unknown[] | Plan;

/**
 * What an operator does to one value, as small functions that V8 can inline. The engine calls the block itself and
 * hands over its `reply`; where there is no block, or it is not asked, the reply is the value.
 */
export interface Definition<State = unknown, Arg = unknown> {
  readonly name: string;
  /** Makes the state of one run. */
  start?(arg: Arg): State;
  /** Whether the block is called for the coming value. By default it is. */
  asks?(state: State): boolean;
  /** The block's replies decide how often it is asked, so the block-less form has no size. */
  readonly asksSome?: boolean;
  /** Stands for the nil that a block-less form is answered with when it is only read. */
  readonly blankReply?: unknown;
  /** An argument for the block that goes before the value. */
  before?(state: State): unknown;
  /** An argument for the block that goes after the value. */
  after?(state: State): unknown;
  /** Takes the value in, and says whether anything goes on. By default something does. */
  keep?(state: State, value: unknown, reply: unknown): unknown;
  /** A value that is not kept is held for later, not dropped. Goes without saying if there is a `flush`. */
  readonly holds?: boolean;
  /** What goes on. By default the value. */
  emit?(state: State, value: unknown, reply: unknown): unknown;
  /** `emit` returns a {@link Many}. */
  readonly spreads?: boolean;
  /** Whether the stage wants no more values. Asked before the first and after each. */
  done?(state: State): boolean;
  /** What goes on once the values have run out. */
  flush?(state: State): Many;
  /** Releases what the stage opened, however the run ends. */
  close?(state: State): unknown;
  /** Makes this the last stage: nothing goes on, and this is the run's result. `returned` is the source's. */
  finish?(state: State, returned: unknown, step: Step): unknown;
  /** The state is an array, and `keep` adds the value to it. A compiled loop does both itself. */
  readonly collects?: boolean;
  /** Every field of a last stage's state, if a compiled loop should try to keep them in registers. */
  readonly fields?: readonly string[];
  /** The reply of the last block travels back through this stage to the source, as the value of its `yield`. */
  readonly echoes?: boolean;
  /** How many values go on when `size` come in. By default that is unknown. */
  size?(size: number, arg: Arg): number | undefined;
  /** What `each` returns, and so `StopIteration#result`, given the same for the stage before. By default nil. */
  outcome?(upstream: unknown, step: Step): unknown;
  /** The other chains that the stage reads. */
  reads?(arg: Arg): readonly Plan[];
  /** The arguments as the user wrote them. By default the one `arg`, if there is one. */
  args?(arg: Arg): readonly unknown[];
  /** The whole of `inspect`, where Ruby has a class of its own for the result. */
  inspect?(step: Step): string;
}

export interface Operator extends Definition {
  /** Even, so that adding one can mean "with a block" in the compiler's cache. */
  readonly id: number;
}

/** Every operator has every key in this order, so the plain engine sees one hidden class. */
const BLANK = {
  id: 0,
  name: "",
  start: undefined,
  asks: undefined,
  asksSome: false,
  blankReply: undefined,
  before: undefined,
  after: undefined,
  keep: undefined,
  holds: false,
  emit: undefined,
  spreads: false,
  done: undefined,
  flush: undefined,
  close: undefined,
  finish: undefined,
  collects: false,
  fields: undefined,
  echoes: false,
  size: undefined,
  outcome: undefined,
  reads: undefined,
  args: undefined,
  inspect: undefined,
};

let lastId = 0;

export function operator<State = undefined, Arg = undefined>(definition: Definition<State, Arg>): Operator {
  lastId += 2;
  return { ...BLANK, ...(definition as Definition), id: lastId };
}
