import { closeAndThrow, closeIterator } from "@blockwise/control/internal";
import { loopFor, type Shape, shapeOf } from "../jit/cache.ts";
import type { Runtime } from "../jit/loop.ts";
import { type Block, type Many, operator } from "../operator.ts";
import { finalOutcome, INDEXED, Origin, originOf, type Plan, PULLED, PUSHED, type Source, Step } from "../plan.ts";
import { isPlain, settings } from "../settings.ts";
import { Cursor } from "./cursor.ts";
import { Gate } from "./gate.ts";
import { closeStages, Run, type Stage } from "./run.ts";

/** Each spread pushes its values from deeper in the stack. Past this many, they are pulled, which takes no stack. */
const DEEPEST = 200;

let depth = 0;

const pulled: Source<Plan> = { layout: PULLED, open: (plan) => new Cursor(plan, true), returns: true };

/** Runs a chain to the end, and returns what its last stage makes of the values. */
export function fold(last: Step, nested = false): unknown {
  if (isPlain() || settings.watch) return new Fold(last, nested).run();
  const shape = shapeOf(last);
  const loop = loopFor(shape, last, runtime);
  return loop ? loop(last) : new Fold(last, nested).run(shape);
}

/** The plain, uncompiled way to run a chain to the end: each source pushes its values through the stages. */
export class Fold extends Run {
  run(shape?: Shape): unknown {
    const { stages, plan } = this;
    if (stages.length > DEEPEST && stages.filter(({ op }) => op.spreads).length > DEEPEST) {
      return fold({ ...(plan as Step), prev: new Origin(pulled, plan.prev as Plan) }, true);
    }
    let returned: unknown;
    try {
      if (this.halted < 0) returned = this.read(originOf(plan));
      this.flush();
    } catch (error) {
      closeAndThrow(error, closeStages, this);
    }
    closeStages(this);
    if (shape) shape.lastRun = this.moves;
    return this.finish(returned);
  }

  /** Sends one value into the stage at `index`, and says whether that was the last it wants. */
  accept(index: number, value: unknown): boolean {
    this.advance(index, value);
    return this.halted >= index;
  }

  spread(values: Many, index: number): void {
    pour(values, (value) => this.accept(index, value));
  }

  flush(): void {
    while (this.flushNext());
  }

  finish(returned: unknown): unknown {
    const { op, state } = this.stages[this.stages.length - 1] as Stage;
    const last = this.plan as Step;
    return op.finish?.(state, last.arg, finalOutcome(last, this.halted < 0 ? returned : undefined));
  }

  private read(origin: Origin): unknown {
    const { layout, source, arg } = origin;
    if (layout === PUSHED) {
      const gate = new Gate();
      return gate.drive(origin, (value) => {
        if (gate.isShut) gate.refuse();
        return this.accept(0, value) ? gate.stop() : this.reply;
      });
    }
    if (layout === INDEXED) {
      const items = arg as ArrayLike<unknown>;
      for (let at = 0; at < items.length && !this.accept(0, items[at]); at++);
      return undefined;
    }
    const iterator = source.open(arg);
    // An iterator that ends or fails has closed itself.
    for (let isLast = false; !isLast; ) {
      const next = iterator.next(this.reply);
      if (next.done) return next.value;
      try {
        isLast = this.accept(0, next.value);
      } catch (error) {
        closeAndThrow(error, closeIterator, iterator);
      }
    }
    return void closeIterator(iterator);
  }
}

const until = /* @__PURE__ */ operator<{ stopped: boolean }>({
  name: "until",
  start: () => ({ stopped: false }),
  keep: (state, _, reply) => {
    state.stopped = reply === true;
  },
  done: (state) => state.stopped,
  finish: (state) => state.stopped,
});

/** Hands `values` to `accept` until that returns true, and says whether it did. */
export function pour(values: Many, accept: (value: unknown) => boolean): boolean {
  if (!Array.isArray(values)) return pourPlan(values as Plan, accept as Block);
  for (let at = 0; at < values.length; at++) if (accept(values[at])) return true;
  return false;
}

function pourPlan(plan: Plan, accept: Block): boolean {
  try {
    return fold(new Step(++depth > DEEPEST ? new Origin(pulled, plan) : plan, until, accept), true) as boolean;
  } finally {
    depth--;
  }
}

const runtime: Runtime = { Gate, pour, finalOutcome, closeAndThrow, closeIterator };
