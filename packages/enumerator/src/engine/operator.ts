import type { Plan, Step } from "./plan.ts";

/** A user's function, as the engine calls it. */
export type Block = (first: unknown, second?: unknown) => unknown;

/** Several values, handed to the engine so that it can stop or pause between any two. */
export type Many = readonly unknown[] | Plan;

/**
 * What an operator does to one value, as small functions that V8 can inline. The engine calls the block itself and
 * hands over its `reply`; where there is no block, or it is not asked, the reply is the value.
 */
interface Hooks<State, Arg> {
  /** Makes the state of one run. */
  start?(arg: Arg): State;
  /** Takes the value in, and says whether anything goes on. By default something does. */
  keep?(state: State, value: unknown, reply: unknown): unknown;
  /** What goes on. By default the value. */
  emit?(state: State, value: unknown, reply: unknown): unknown;
  /** Whether the stage wants no more values. Asked before the first and after each. */
  done?(state: State): boolean;
  /** What goes on once the values have run out. */
  flush?(state: State): Many;
  /** Makes this the last stage: nothing goes on, and this is the result. Only one that `echoes` gets an `outcome`. */
  finish?(state: State, arg: Arg, outcome: unknown): unknown;
  /** The same result straight from a plain array, with no block; without a `finish`, a new array of all that goes on. */
  whole?(items: readonly unknown[], arg: Arg): unknown;
}

/** For the few operators whose block is not simply called with each value. */
interface Calling<State> {
  /** Whether the block is called for the coming value. By default it is. */
  asks?(state: State): boolean;
  /** An argument for the block that goes before the value. */
  before?(state: State): unknown;
  /** An argument for the block that goes after the value. */
  after?(state: State): unknown;
  /** The reply is taken for true or false, so a synchronous chain refuses an `async` block. */
  readonly judges?: boolean;
  /** The reply of the last block travels back through this stage to the source, as the value of its `yield`. */
  readonly echoes?: boolean;
}

/** For the few operators that need more of the loop that they run in. */
interface Looping<State> {
  /** `emit` returns a {@link Many}. */
  readonly spreads?: boolean;
  /** Releases what the stage opened, however the run ends. */
  close?(state: State): unknown;
  /** The state is an array, and `keep` adds the value to it. A generated loop does both itself. */
  readonly collects?: boolean;
  /** Every field of a last stage's state, if a generated loop should try to keep them in registers. */
  readonly fields?: readonly string[];
}

/** What is known of a chain without running it. No loop reads any of this. */
interface Description<Arg> {
  /** How many values go on when `size` come in. By default that is unknown. */
  size?(size: number, arg: Arg): number | undefined;
  /** What `each` returns, and so `StopIteration#result`, given the same for the stage before. By default nil. */
  outcome?(upstream: unknown, step: Step): unknown;
  /** The other chains that the stage reads. */
  reads?(arg: Arg): readonly Plan[];
  /** What `rewind` is to rewind in turn. */
  rewinds?(arg: Arg): readonly unknown[];
  /** The arguments as the user wrote them. By default the one `arg`, if there is one. */
  args?(arg: Arg): readonly unknown[];
  /** The whole of `inspect`, where Ruby has a class of its own for the result. */
  inspect?(step: Step): string;
  /** A value that is not kept is held for later, not dropped. Goes without saying if there is a `flush`. */
  readonly holds?: boolean;
  /** The block's replies decide how often it is asked, so the block-less form has no size. */
  readonly asksSome?: boolean;
  /** Stands for the nil that a block-less form is answered with when it is only read. */
  readonly blankReply?: unknown;
}

export interface Definition<State = unknown, Arg = unknown> extends Hooks<State, Arg>, Calling<State>, Looping<State> {
  readonly name: string;
  readonly about?: Description<Arg>;
}

export interface Operator extends Definition {
  readonly about: Description<unknown>;
  /** Even, so that adding one can mean "with a block" in the cache of loops. */
  readonly id: number;
}

/** Every operator has every key in this order, so the plain engine sees one hidden class. */
const BLANK = {
  id: 0,
  name: "",
  start: undefined,
  keep: undefined,
  emit: undefined,
  done: undefined,
  flush: undefined,
  finish: undefined,
  whole: undefined,
  asks: undefined,
  before: undefined,
  after: undefined,
  judges: false,
  echoes: false,
  spreads: false,
  close: undefined,
  collects: false,
  fields: undefined,
  about: {},
};

let lastId = 0;

/** Makes an operator, perhaps as a variant of a `base`: a spread in the call would keep it in every bundle. */
export function operator<State = undefined, Arg = undefined>(definition: Definition<State, Arg>): Operator;
export function operator<State = undefined, Arg = undefined>(
  base: Partial<Definition<State, Arg>> | Operator,
  changes: Partial<Definition<State, Arg>>,
): Operator;
export function operator(base: Partial<Definition>, changes?: Partial<Definition>): Operator {
  lastId += 2;
  return { ...BLANK, ...base, ...changes, id: lastId };
}
