import type { Block, Operator } from "../engine/operator.ts";
import { Origin, originOf, type Plan, PUSHED, type Source, Step, sizeOf } from "../engine/plan.ts";
import { iteratorOver } from "../engine/running/cursor.ts";
import { Fold } from "../engine/running/fold.ts";
import type { Stage } from "../engine/running/run.ts";
import { showStep } from "../engine/shown.ts";
import { indexed } from "../sources/indexed.ts";
import { PLAN } from "../sources/protocol.ts";
import { collectList } from "./converting/to-array.ts";
import { judgeable } from "./host.ts";
import type { Form, Host, Use } from "./protocol.ts";

/** A method that was called without its block. Its values are what the block would be asked about. */
export interface Question {
  readonly step: Step;
  readonly use: Use;
  readonly form: Form;
}

/** Calls the method after all; `op` and `arg` may be variants of its own. */
export function answer(
  { step, use, form }: Question,
  block: Block,
  op: Operator = step.op,
  arg: unknown = step.arg,
): unknown {
  return form[use](new Step(step.prev, op, judgeable(step.receiver as Host, op, block), arg, step.receiver));
}

function orBlank(reply: unknown, { op }: Step): unknown {
  return reply === undefined ? op.about.blankReply : reply;
}

/** Runs the method one value at a time, with what is fed to the cursor for its block's replies. */
export function* converse({ step, use, form }: Question): Generator<unknown, unknown> {
  let reply: unknown;
  const nothing = new Origin(indexed, [], originOf(step).receiver);
  const answered = new Step(nothing, step.op, () => orBlank(reply, step), step.arg, step.receiver);
  const run = new Fold(use === "fold" ? answered : new Step(answered, collectList, undefined, form.newList), true);
  const { op, state } = run.stages[0] as Stage;
  for (const value of run.halted < 0 ? iteratorOver(step.prev, true) : []) {
    if (op.asks?.(state) ?? true) reply = yield op.before ? op.before(state) : value;
    if (run.accept(0, value)) break;
  }
  run.flush();
  return run.finish(undefined);
}

const questioned: Source<Question> = {
  layout: PUSHED,
  each: (question, block) => answer(question, (value) => orBlank(block(value), question.step)),
  open: converse,
  size: ({ step }) => (step.op.about.asksSome ? undefined : sizeOf(step.prev)),
  returns: true,
  describe: ({ step }) => showStep(step),
};

export function question(step: Step, use: Use, form: Form): Plan {
  return new Origin(questioned, { step, use, form });
}

/** The block-less call that made `host`, if one did. */
export function questionOf(host: Host): Question | undefined {
  if (host.blockwiseValues) return undefined;
  const plan = host[PLAN]();
  return !plan.prev && plan.source === questioned ? (plan.arg as Question) : undefined;
}
