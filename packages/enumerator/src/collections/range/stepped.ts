import { eqlKey } from "@blockwise/values";
import { badArgument, brand, requireCount } from "@blockwise/values/internal";
import type { Block } from "../../engine/operator.ts";
import { Count, Origin, type Plan } from "../../engine/plan.ts";
import { optionalBlock } from "../../operators/host.ts";
import { PLAN } from "../../sources/protocol.ts";
import { type Bounds, isNumeric, orderOf } from "../../sources/range/bounds.ts";
import { planOfNumbers } from "../../sources/range/numbers.ts";
import { planOfSuccessors } from "../../sources/range/successors.ts";
import { Enumerator } from "../enumerator.ts";
import { addMembers } from "../members.ts";
import type { Range } from "./range.ts";
import { steppedShortcuts } from "./shortcuts.ts";

/** What a range's `step` returns. It equals any other with the same bounds and step. */
export interface SteppedRange<T> extends Enumerator<T> {
  readonly begin: T;
  readonly end: T | undefined;
  readonly step: number | (T & bigint);
  readonly exclusive: boolean;
}

// Apart from the type, because the built declarations would offer an exported class as a value.
class Stepped<T> extends Enumerator<T> implements SteppedRange<T> {
  declare readonly begin: T;
  declare readonly end: T | undefined;
  declare readonly step: SteppedRange<T>["step"];
  declare readonly exclusive: boolean;
  declare readonly blockwiseRange: Range<T>;

  constructor(range: Range<T>, stride: number | bigint) {
    const { arg } = planOfSteps(range, stride, range);
    super(arg instanceof Count ? arg : undefined);
    this.begin = range.begin as T;
    this.end = range.end;
    this.step = stride as this["step"];
    this.exclusive = range.exclusive;
    this.blockwiseRange = range;
  }

  override [PLAN](): Plan {
    const { blockwiseRange: range, step: stride } = this;
    // Only for numbers has Ruby a class of its own, whose `each` returns itself.
    const isSequence = isNumeric(range.begin);
    const { source, arg, receiver } = planOfSteps(range, stride, isSequence ? this : range);
    const shown = isSequence
      ? { inspect: () => `((${range.inspect()}).step(${stride}))` }
      : { describe: () => `${range.inspect()}:step(${stride})` };
    return new Origin({ ...source, ...shown }, arg, receiver);
  }

  [eqlKey](): unknown {
    return [Symbol.for("blockwise.SteppedRange"), this.begin, this.end, this.step, this.exclusive];
  }
}

brand(Stepped, "SteppedRange");
addMembers(Stepped, steppedShortcuts);

function planOfSteps(range: Bounds, stride: number | bigint, receiver: unknown): Origin {
  if (!isNumeric(range.begin)) return planOfSuccessors(range, stride as number, receiver);
  if (!Math.abs(orderOf(stride, 0))) throw badArgument("step", "a number other than 0", stride);
  return planOfNumbers(range, stride, receiver);
}

export function step(this: Range<unknown>, stride: unknown = 1, given?: Block): unknown {
  if (typeof stride === "function") return step.call(this, 1, stride as Block);
  const steps = new Stepped(this, stride as number);
  if (!isNumeric(this.begin)) requireCount("step", stride, 1);
  const block = optionalBlock("step", given);
  if (!block) return steps;
  steps.each(block);
  return this;
}
