import { type Block, type Operator, operator } from "../operator.ts";
import { type Plan, Step } from "../plan.ts";
import { watchedBy } from "../settings.ts";

/** One method call of a chain, or its source. Each run has stages of its own. */
export interface ObservedStage {
  /** The method's name, or `"source"`; `"concurrently"` for the source of a method that was given a concurrency. */
  readonly name: string;
  /** Its arguments, without the block; for a source, the collection that is read, if there is one. */
  readonly args: readonly unknown[];
  /** 0 for the source, 1 for the stage after it, and so on. */
  readonly position: number;
}

export interface ObservedEvent {
  /**
   * `start`: the run is set up. `pass`: `value` left the stage. `drop`: it went no further. `hold`: the stage took it in
   * for a later group or for its result. `stop`: the stage wants no more. `throw`: the stage or its block threw `value`.
   * `result`: the run ended with `value`.
   */
  readonly type: "start" | "pass" | "drop" | "hold" | "stop" | "throw" | "result";
  readonly stage: ObservedStage;
  readonly value?: unknown;
}

export type Observer = (event: ObservedEvent) => void;

const tapping = /* @__PURE__ */ operator({ name: "tap", echoes: true });

/** Speaks for one stage of one run. */
export class Reporter {
  /** A value is on its way out, so a stop must wait to be told after it. */
  private isPassing = false;
  private isStopping = false;

  constructor(
    private readonly observer: Observer,
    readonly stage: ObservedStage,
  ) {
    this.report("start");
  }

  /** The step, reporting all that it does but pass values on. */
  wrap({ prev, op, block, arg }: Step, isCollector: boolean): Step {
    const { keep, emit, done, finish } = op;
    const reporting: Operator = {
      ...op,
      keep: (state, value, reply) => {
        this.isPassing = (!keep || !!this.attempt(() => keep(state, value, reply))) && !finish;
        if (!this.isPassing && !isCollector) this.report(finish || op.flush || op.about.holds ? "hold" : "drop", value);
        return this.isPassing;
      },
      emit: (state, value, reply) => {
        const out = emit ? this.attempt(() => emit(state, value, reply)) : value;
        if (op.spreads && Array.isArray(out) && out.length === 0) this.report("drop", value);
        return out;
      },
      done: (state) => {
        const isDone = done?.(state) === true;
        if (isDone && this.isPassing) this.isStopping = true;
        else if (isDone) this.report("stop");
        return isDone;
      },
      finish:
        finish &&
        ((...args) => {
          const result = this.attempt(() => finish(...args));
          return this.report("result", result);
        }),
    };
    const hidden: Block | undefined = block && ((...args) => this.attempt(() => block(...args)));
    return new Step(prev, reporting, hidden, arg);
  }

  /** A step to follow the stage, which also sees what is spread or flushed. */
  tap(plan: Plan): Step {
    const emit = (_: unknown, value: unknown): unknown => {
      this.report("pass", value);
      if (this.isStopping) this.report("stop");
      return value;
    };
    return new Step(plan, { ...tapping, emit });
  }

  private report(type: ObservedEvent["type"], value?: unknown): unknown {
    this.observer({ type, stage: this.stage, value });
    return value;
  }

  private attempt(work: () => unknown): unknown {
    try {
      return watchedBy(undefined, work);
    } catch (thrown) {
      throw this.report("throw", thrown);
    }
  }
}
