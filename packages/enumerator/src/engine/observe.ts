import { requireFunction } from "@blockwise/values/internal";
import { argsOf } from "../collections/shown.ts";
import type { Block, Operator } from "./operator.ts";
import { originOf, type Plan, Step, stepsOf } from "./plan.ts";
import { settings } from "./settings.ts";

/** One stage of one run; each run has its own. */
export interface ObservedStage {
  /** The method's name, or `"source"`. */
  readonly name: string;
  /** Its arguments, without the block; for a source, what is being read, if that is an object. */
  readonly args: readonly unknown[];
  /** 0 for the source, 1 for the stage after it, and so on. */
  readonly position: number;
}

export interface ObservedEvent {
  /**
   * `start`: the run is set up. `pass`: `value` left the stage. `drop`: it went no further. `hold`: the stage took it in
   * for a later group or for its result. `stop`: the stage wants no more. `result`: the run ended with `value`.
   */
  readonly type: "start" | "pass" | "drop" | "hold" | "stop" | "result";
  readonly stage: ObservedStage;
  readonly value?: unknown;
}

type Observer = (event: ObservedEvent) => void;

/**
 * Runs `body`, telling `observer` what each stage of each chain does; chains run inside blocks are left out.
 * @example
 * const dropped: unknown[] = [];
 * observe(({ type, value }) => type === "drop" && dropped.push(value), () => range(1, 4).select((n) => n > 2));
 * dropped; // => [1, 2]
 */
export function observe<Result>(observer: Observer, body: () => Result): Result {
  requireFunction("observe", observer, "an observer");
  requireFunction("observe", body);
  const outer = settings.watch;
  const restore = (): void => {
    settings.watch = outer;
  };
  settings.watch = (plan) => watchedSteps(plan, observer);
  let result: Result | undefined;
  try {
    result = body();
    return result instanceof Promise ? (result.finally(restore) as Result) : result;
  } finally {
    if (!(result instanceof Promise)) restore();
  }
}

/** The plan's own steps, each wrapped to report and followed by a tap, which also sees what is spread or flushed. */
function watchedSteps(plan: Plan, observer: Observer): Step[] {
  const { receiver } = originOf(plan);
  const reporter = (name: string, args: readonly unknown[], position: number): Report => {
    const stage = { name, args, position };
    const report: Report = (type, value) => unobserved(() => observer({ type, stage, value }));
    report("start");
    return report;
  };
  const tap = (report: Report): Step => {
    const emit = (_: unknown, value: unknown): unknown => {
      report("pass", value);
      return value;
    };
    return new Step(plan, { id: 0, name: "tap", emit, echoes: true });
  };

  const watched = [tap(reporter("source", receiver === undefined ? [] : [receiver], 0))];
  for (const [index, step] of stepsOf(plan).entries()) {
    const { op, block, arg } = step;
    const report = reporter(op.name, argsOf(step), index + 1);
    const hiddenBlock: Block | undefined = block && ((...args) => unobserved(() => block(...args)));
    watched.push(new Step(plan, reporting(op, report), hiddenBlock, arg));
    if (!op.finish) watched.push(tap(report));
  }
  return watched;
}

type Report = (type: ObservedEvent["type"], value?: unknown) => void;

function reporting(op: Operator, report: Report): Operator {
  const { keep, done, finish } = op;
  return {
    ...op,
    keep(state, value, reply) {
      const kept = (keep ? keep(state, value, reply) : true) && !finish;
      if (!kept) report(finish || op.flush || op.holds ? "hold" : "drop", value);
      return kept;
    },
    done(state) {
      const isDone = done?.(state) === true;
      if (isDone) report("stop");
      return isDone;
    },
    finish:
      finish &&
      ((...args) => {
        const result = finish(...args);
        report("result", result);
        return result;
      }),
  };
}

function unobserved<Result>(body: () => Result): Result {
  const { watch } = settings;
  settings.watch = undefined;
  try {
    return body();
  } finally {
    settings.watch = watch;
  }
}
