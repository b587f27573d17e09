import { requireFunction, tagOf } from "@blockwise/values/internal";
import type { Block } from "../operator.ts";
import { originOf, type Plan, type Step, stepsOf } from "../plan.ts";
import { configure, watchedBy } from "../settings.ts";
import { argsOf } from "../shown.ts";
import { type Observer, Reporter } from "./reporter.ts";

export type { ObservedEvent, ObservedStage } from "./reporter.ts";

/** The `arg` of a source that hands on another chain's values, each inside a record that users must not see. */
export interface Relay {
  /** Takes the value out of its record. A step with this block is part of the call before it. */
  readonly unwrap: Block;
}

/** Those whose bodies have not ended. Async ones may end in any order; the latest is told. */
const watches = /* @__PURE__ */ new Set<(plan: Plan) => Step[]>();

export function watchWhile<Result>(observer: Observer, body: () => Result): Result {
  requireFunction("observe", observer, "an observer");
  requireFunction("observe", body);
  const tell: Observer = (event) => watches.has(watch) && watchedBy(undefined, () => observer(event));
  const watch = (plan: Plan): Step[] => watchedSteps(plan, tell);
  const end = (): void => {
    watches.delete(watch);
    configure({ watch: [...watches].at(-1) });
  };
  watches.add(watch);
  configure({ watch });
  let result: Result | undefined;
  try {
    result = body();
    return tagOf(result) === "Promise" ? ((result as Promise<unknown>).finally(end) as Result) : result;
  } finally {
    if (tagOf(result) !== "Promise") end();
  }
}

function watchedSteps(plan: Plan, tell: Observer): Step[] {
  const { receiver, source, arg } = originOf(plan);
  // Other kinds of source have the user's own collection for their `arg`.
  const { unwrap } = (source.returns && arg ? arg : {}) as Partial<Relay>;
  const observer = unwrap ? unwrapping(tell, unwrap) : tell;
  let reporter = new Reporter(observer, {
    name: unwrap ? "concurrently" : "source",
    args: receiver === undefined ? [] : [receiver],
    position: 0,
  });
  const watched: Step[] = [];
  for (const step of stepsOf(plan)) {
    // One call may be several steps: `grep` with a block is two, and an eager method ends in one that collects.
    const isUnwrapping = unwrap !== undefined && step.block === unwrap;
    const isSameCall = isUnwrapping || (step.prev.prev !== undefined && step.receiver === step.prev.receiver);
    const isCollector = step.op.finish !== undefined && !step.block && step.receiver === undefined;
    if (!isSameCall) watched.push(reporter.tap(plan));
    if (!isSameCall && !isCollector) {
      const position = reporter.stage.position + 1;
      reporter = new Reporter(observer, { name: step.op.name, args: argsOf(step), position });
    }
    watched.push(reporter.wrap(step, isCollector));
  }
  return plan.prev && plan.op.finish ? watched : [...watched, reporter.tap(plan)];
}

/** Tells the observer of the values in a relay's records, and never of the records. */
function unwrapping(observer: Observer, unwrap: Block): Observer {
  const records = new WeakSet<object>();
  return (event) => {
    const record = event.value as object;
    if (event.type === "pass" && event.stage.position === 0) records.add(record);
    observer(records.has(record) ? { ...event, value: unwrap(record) } : event);
  };
}
