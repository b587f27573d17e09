import { originOf, type Step, stepsOf } from "../plan.ts";
import { BOUND, evaluate } from "./evaluate.ts";
import { runText } from "./run-text.ts";

/** Does what a `Fold` does, for every chain of one shape. */
export type Loop = (last: Step) => unknown;

/** What a generated loop calls in the plain engine. */
export type Runtime = Record<"Gate" | "pour" | "finalOutcome" | "closeAndThrow" | "closeIterator", unknown>;

/** Values read between two copies of the last stage's state. */
const STRETCH = 512;

export function compileLoop(last: Step, runtime: Runtime, shape: unknown): Loop {
  const steps = stepsOf(last);
  const [statements, result] = runText(steps, originOf(last).layout, {
    ...BOUND,
    helper: (name) => name,
    arg: (n) => `step${n}.arg`,
    closer: (n) => `close${n}`,
    outcome: (returned) => `finalOutcome(last, ${returned})`,
    open: "origin.source.open(values)",
    repeat: (more, step) => inStretches(steps, `if (!(${more})) break reading; ${step}`),
  });
  const bind = steps.reduce(
    (earlier, _, n) =>
      `step${n} = ${steps[n + 1] ? `step${n + 1}.prev` : "last"}, block${n} = step${n}.block, ${earlier}`,
    "origin = step0.prev, values = origin.arg",
  );
  return evaluate(
    steps,
    { ...runtime, shape },
    `return function loop(last) { const ${bind}; ${statements} shape.lastRun = at; return ${result}; };`,
  );
}

/**
 * Repeats `step` until it breaks out of `reading`. V8 optimises a long loop while it runs, when the state is already on
 * the heap, and a total there is stored and loaded for each value. A copy made inside the loop stays in registers.
 */
function inStretches(steps: readonly Step[], step: string): string {
  const state = `state${steps.length - 1}`;
  const fields = steps.at(-1)?.op.fields;
  // What a stage spreads may reach the last one through a closure, which would miss the copy.
  if (!fields || steps.some(({ op }) => op.spreads)) return `reading: for (;;) { ${step} }`;
  return `for (let kept = ${state}, hasMore = true; hasMore; ) {
const ${state} = { ${fields.map((field) => `${field}: kept.${field}`)} }; hasMore = false;
reading: { for (const pause = at + ${STRETCH}; at < pause; ) { ${step} } hasMore = true; }
${fields.map((field) => `kept.${field} = ${state}.${field}`)}; }`;
}
