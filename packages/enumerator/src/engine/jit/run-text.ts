import { COUNTED, type Step } from "../plan.ts";
import { closing, readText, type SourceDialect } from "./read-text.ts";
import { braced, type Dialect, type Flow, lines, stageText, stateOf } from "./stage-text.ts";

export interface RunDialect extends Dialect, SourceDialect {
  arg(n: number): string;
  /** The `close` hook of stage `n`, not called. */
  closer(n: number): string;
  /** The last stage's `outcome`, given what the source returned. */
  outcome(returned: string): string;
}

/** The most elements that a result's array is given before they have come. */
const MOST_RESERVED = 1_000_000;

/** A whole run, with every stage's state in a local variable: its statements, and the expression for its result. */
export function runText(steps: readonly Step[], layout: number, dialect: RunDialect): [string, string] {
  const { hook, helper, arg } = dialect;
  const end = steps.length - 1;
  const last = steps[end] as Step;
  const forEach = (text: (step: Step, n: number) => unknown): string => lines(steps.map(text));
  const halts = steps.some(({ op }) => op.done);
  const isSized = layout <= COUNTED;
  // An array made here learns this site's kind of element, and need not grow if every value will reach it.
  const isReserved = isSized && last.op.collects && steps.every(({ op }) => op.finish || !(op.keep || op.spreads));

  const body = (n: number, exit: string): string => {
    const flow: Flow = {
      ...dialect,
      collect: (value) => (isReserved ? `state${end}[filled++] = ${value}` : `state${end}.push(${value})`),
      echo: (reply) => (isSized ? "" : `reply = ${reply};`),
      halt: (stage) => `halted = ${stage};\n${exit};`,
      spread: (stage, values) => {
        const each = `for (let at = 0; at < ${values}.length; at++)`;
        const inPlace = braced(
          each,
          `const part${stage} = ${values}[at];`,
          stageText(steps, stage, `part${stage}`, flow),
        );
        return `${braced(`if (Array.isArray(${values}))`, inPlace)} else if (${helper("pour")}(${values}, push${stage})) ${exit};`;
      },
    };
    return stageText(steps, n, `value${n}`, flow);
  };

  const array = isReserved
    ? `new Array(values.length > 0 && values.length <= ${MOST_RESERVED} ? values.length : 0)`
    : "[]";
  const read = readText(layout, (exit) => body(0, exit), dialect);
  const flush = forEach(
    (step, n) =>
      step.op.flush &&
      `${halts ? `if (halted < ${n}) ` : ""}${helper("pour")}(${hook(n, "flush", stateOf(step, n))}, push${n + 1});`,
  );
  const statements = lines(
    forEach(({ op }, n) => op.start && `const state${n} = ${op.collects ? array : hook(n, "start", arg(n))};`),
    `let at = 0${halts ? ", halted = -1" : ""}${isReserved ? ", filled = 0" : ""}${isSized ? "" : ", reply, returned"};`,
    forEach((step, n) => step.op.done && `if (${hook(n, "done", stateOf(step, n))}) halted = ${n};`),
    forEach(
      ({ op }, n) =>
        (op.flush || op.spreads) && `${braced(`const push${n + 1} = (value${n + 1}) =>`, body(n + 1, "return true"))};`,
    ),
    steps.reduce(
      (inner, { op }, n) => (op.close ? closing(inner, dialect.closer(n), `state${n}`, dialect) : inner),
      lines(halts ? braced("if (halted < 0)", read) : read, flush),
    ),
    isReserved && `if (filled < state${end}.length) state${end}.length = filled;`,
  );
  const returned = isSized ? "undefined" : halts ? "halted < 0 ? returned : undefined" : "returned";
  const outcome = last.op.echoes ? [dialect.outcome(returned)] : [];
  return [statements, hook(end, "finish", stateOf(last, end), arg(end), ...outcome)];
}
