import { COUNTED, originOf, type Step, stepsOf } from "../plan.ts";
import { readText } from "./read-text.ts";
import { bindText, evaluate, type Flow, stageText } from "./stage-text.ts";

/** Does what a `Fold` does, for every chain of one shape. */
export type Loop = (last: Step) => unknown;

/** What a generated loop calls in the plain engine. */
export type Runtime = Record<"Gate" | "pour" | "finalOutcome" | "closeAndThrow" | "closeIterator", unknown>;

/** The most elements that a result's array is given before they have come. */
const MOST_RESERVED = 2 ** 20;

/** Writes a whole run as one function, with every stage's state in a local variable. */
export function compileLoop(last: Step, runtime: Runtime, shape: unknown): Loop {
  const steps = stepsOf(last);
  const { layout } = originOf(last);
  const end = steps.length - 1;
  const forEach = (text: (step: Step, n: number) => string | false | undefined): string =>
    steps.map((step, n) => text(step, n) || "").join("\n");

  const body = (n: number, exit: string): string => {
    const flow: Flow = {
      collect: (value) => `s${end}[filled++] = ${value}`,
      echo: (reply) => `reply = ${reply};`,
      halt: (stage) => `halted = ${stage}; ${exit};`,
      spread: (stage, values) => `if (Array.isArray(${values})) for (let at = 0; at < ${values}.length; at++) {
        const x${stage} = ${values}[at]; ${body(stage, exit)} } else if (pour(${values}, push${stage})) ${exit};`,
    };
    return stageText(steps, n, flow);
  };

  // An array made here learns this site's kind of element, and need not grow if every value will reach it.
  const keepsAll = layout <= COUNTED && steps.slice(0, -1).every(({ op }) => !op.keep && !op.spreads);
  const newArray = keepsAll ? `new Array(arg.length > 0 && arg.length <= ${MOST_RESERVED} ? arg.length : 0)` : "[]";

  const bind = forEach((_, n) => `const p${end - n} = ${n === 0 ? "last" : `p${end - n + 1}.prev`};`);
  const stateOf = ({ op }: Step, n: number): string =>
    op.collects ? newArray : op.start ? `o${n}.start(p${n}.arg)` : "undefined";
  const start = bindText(steps, (step, n) => `b${n} = p${n}.block, s${n} = ${stateOf(step, n)}`);
  const haltAtOnce = forEach(({ op }, n) => op.done && `if (done${n}(s${n})) halted = ${n};`);
  const pushes = forEach(
    ({ op }, n) => (op.flush || op.spreads) && `const push${n + 1} = (x${n + 1}) => { ${body(n + 1, "return true")} };`,
  );
  const flush = forEach(({ op }, n) => op.flush && `if (halted < ${n}) pour(o${n}.flush(s${n}), push${n + 1});`);
  const run = steps.reduce(
    (inner, { op }, n) =>
      op.close
        ? `try { ${inner} } catch (error) { closeAndThrow(error, o${n}.close, s${n}); } o${n}.close(s${n});`
        : inner,
    `if (halted < 0) { ${readText(steps, layout, (exit) => body(0, exit))} } ${flush}`,
  );

  return evaluate(
    steps,
    { ...runtime, shape },
    `return function loop(last) {
      ${bind} const origin = p0.prev, { arg } = origin;
      let halted = -1, moves = 0, filled = 0, reply, returned;
      ${start} ${haltAtOnce} ${pushes} ${run}
      ${last.op.collects ? `if (filled < s${end}.length) s${end}.length = filled;` : ""}
      shape.lastRun = moves;
      return o${end}.finish(s${end}, last.arg${last.op.echoes ? ", finalOutcome(last, halted < 0 ? returned : undefined)" : ""});
    };`,
  );
}
