import { stepsOf } from "../plan.ts";
import type { Run } from "../running/run.ts";
import { bindText, evaluate, stageText } from "./stage-text.ts";

/** Does what `Run#advance` does from one stage on. */
export type Pass = (value: unknown) => unknown;

export type PassMaker = (run: Run, nothing: symbol) => Pass;

/** Writes the way of one value from the stage at `index`, over the state of a run that has already begun. */
export function compilePass({ plan, awaits }: Run, index: number): PassMaker {
  const steps = stepsOf(plan);
  const body = stageText(steps, index, {
    asked: (n) =>
      awaits
        ? `if ((typeof r${n}?.then === "function" || run.halted >= ${n}) && run.waitsFor(${n}, x${n}, r${n})) break stage${n};`
        : "",
    spread: (n, values) => `run.spread(${values}, ${n});`,
    // A later stage has had its turn by now, and may have halted too.
    halt: (n) => `if (run.halted < ${n}) run.halted = ${n};`,
    echo: (reply) => `run.reply = ${reply};`,
    leave: (value) => `out = ${value};`,
  });
  const bind = steps.length === 0 ? "" : bindText(steps, (_, n) => `{ block: b${n}, state: s${n} } = run.stages[${n}]`);
  return evaluate(
    steps,
    {},
    `return (run, nothing) => { ${bind} return function pass(x${index}) { let out = nothing; ${body} return out; }; };`,
  );
}
