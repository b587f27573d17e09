import { stepsOf } from "../plan.ts";
import type { Run } from "../running/run.ts";
import { BOUND, evaluate } from "./evaluate.ts";
import { stageText } from "./stage-text.ts";

/** Does what `Run#advance` does from one stage on. */
export type Pass = (value: unknown) => unknown;

export type PassMaker = (run: Run, nothing: symbol) => Pass;

/** Writes the way of one value from the stage at `index`, over the state of a run that has already begun. */
export function compilePass({ plan, awaits }: Run, index: number): PassMaker {
  const steps = stepsOf(plan);
  const body = stageText(steps, index, "value", {
    ...BOUND,
    asked: (n, value, rest) =>
      awaits
        ? `if (!((typeof reply${n}?.then === "function" || run.halted >= ${n}) && run.waitsFor(${n}, ${value}, reply${n}))) { ${rest} }`
        : rest,
    spread: (n, values) => `run.spread(${values}, ${n});`,
    // A later stage has had its turn by now, and may have halted too.
    halt: (n) => `if (run.halted < ${n}) run.halted = ${n};`,
    echo: (reply) => `run.reply = ${reply};`,
    leave: (value) => `out = ${value};`,
  });
  const bind = steps.map((_, n) => `{ block: block${n}, state: state${n} }`);
  return evaluate(
    steps,
    {},
    `return (run, nothing) => { const [${bind}] = run.stages; return function pass(value) { let out = nothing; ${body} return out; }; };`,
  );
}
