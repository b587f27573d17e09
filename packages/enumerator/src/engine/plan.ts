import type { Block, Operator } from "./operator.ts";

/** How a compiled loop reads a source: by index, by counting, through `open`, or through `each`. */
export const INDEXED = 0;
export const COUNTED = 1;
export const PULLED = 2;
export const PUSHED = 3;

/** Integers at even intervals: the `arg` of a counted source. A negative length is as good as 0. */
export class Count {
  declare readonly first: number;
  declare readonly stride: number;
  declare readonly length: number;

  constructor(first: number, stride: number, length: number) {
    this.first = first;
    this.stride = stride;
    this.length = length;
  }
}

/** A kind of source. `arg` is what one source of this kind is made of. */
export interface Source<Arg = unknown> {
  readonly layout: typeof INDEXED | typeof COUNTED | typeof PULLED | typeof PUSHED;
  /** Starts a traversal that pauses between values. */
  open(arg: Arg): Iterator<unknown>;
  /** Runs a whole traversal; pushed sources only. */
  each?(arg: Arg, block: Block): unknown;
  size?(arg: Arg): number | undefined;
  /** `each` returns what the producer returned, not the receiver. */
  readonly returns?: boolean;
  /** The source as Ruby's `inspect` would show it, if that is not `receiver:each`. */
  describe?(arg: Arg): string;
  /** The whole of `inspect`, where Ruby has a class of its own for the source. */
  inspect?(): string;
}

/** Where a chain starts. */
export class Origin<Arg = unknown> {
  readonly prev: undefined = undefined;
  /** The source's, kept here because sources come in too many hidden classes to read it from them quickly. */
  readonly layout: number;

  constructor(
    readonly source: Source<Arg>,
    readonly arg: Arg,
    readonly receiver?: unknown,
  ) {
    this.layout = source.layout;
  }
}

/** One call in a chain. It never changes, so chains share their beginnings and runs share nothing else. */
export class Step {
  constructor(
    readonly prev: Plan,
    readonly op: Operator,
    readonly block?: Block,
    readonly arg?: unknown,
    readonly receiver?: unknown,
  ) {}
}

export type Plan = Origin | Step;

export function originOf(plan: Plan): Origin {
  while (plan.prev !== undefined) plan = plan.prev;
  return plan;
}

export function stepsOf(plan: Plan): Step[] {
  let count = 0;
  for (let step = plan; step.prev !== undefined; step = step.prev) count++;
  const steps = new Array<Step>(count);
  for (; plan.prev !== undefined; plan = plan.prev) steps[--count] = plan;
  return steps;
}

export function sizeOf(plan: Plan): number | undefined {
  const { source, arg } = originOf(plan);
  let size = source.size?.(arg);
  for (const step of stepsOf(plan)) size = size === undefined ? size : step.op.about.size?.(size, step.arg);
  return size;
}

/** What Ruby's `each` returns for a chain whose producer returned `returned`. */
export function outcomeOf(plan: Plan, returned: unknown): unknown {
  const { source, receiver } = originOf(plan);
  let outcome = source.returns ? returned : receiver;
  for (const step of stepsOf(plan)) outcome = step.op.about.outcome?.(outcome, step);
  return outcome;
}

/** The `outcome` for the `finish` of a run's last step. Most have no use for it, and it is not free. */
export function finalOutcome(last: Step, returned: unknown): unknown {
  return last.op.echoes ? outcomeOf(last, returned) : undefined;
}
