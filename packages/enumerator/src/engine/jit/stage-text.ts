import type { Step } from "../plan.ts";

// Generated code is made of the fixed text in this folder and of stage numbers. It calls operators and blocks through
// variables, so nothing that a user wrote, or any data, ever becomes code.
// For stage N: oN is its operator, bN its block, sN its state, xN the value that comes in and rN the reply.

/** The text that differs between a whole loop and a single pass. */
export interface Flow {
  /** Follows the call of stage `n`'s block, and may `break stageN`. */
  asked?(n: number): string;
  /** Sends the `Many` in `values` into stage `n`. */
  spread(n: number, values: string): string;
  /** Stage `n` wants no more. */
  halt(n: number): string;
  /** The last stage replied with `reply`. */
  echo(reply: string): string;
  /** `value` left the last stage. */
  leave?(value: string): string;
  /** Adds `value` to the array of a stage that `collects`, in place of its `keep`. */
  collect?(value: string): string;
}

/** The statements that take `xN` through stage `n` and all that follow it. */
export function stageText(steps: readonly Step[], n: number, flow: Flow): string {
  const step = steps[n];
  if (!step) return flow.leave?.(`x${n}`) ?? "";
  const { op, block } = step;
  const hook = (name: string, args = ""): string => `${name}${n}(s${n}${args})`;
  const withReply = `, x${n}, r${n}`;

  const args = op.before ? `${hook("before")}, x${n}` : op.after ? `x${n}, ${hook("after")}` : `x${n}`;
  const call = `{ r${n} = b${n}(${args}); ${flow.asked?.(n) ?? ""} }`;
  const ask = `let r${n} = x${n}; ${!block ? "" : op.asks ? `if (${hook("asks")}) ${call}` : call}`;
  const keep = (op.collects && flow.collect?.(`x${n}`)) || (op.keep ? hook("keep", withReply) : "true");
  const halt = op.done ? `if (${hook("done")}) { ${flow.halt(n)} }` : "";

  if (op.finish) {
    const echo = steps.every((each) => each.op.echoes) ? flow.echo(`r${n}`) : "";
    return `stage${n}: { ${ask} ${keep}; ${echo} ${halt} }`;
  }

  const out = op.emit ? hook("emit", withReply) : `x${n}`;
  const onward = op.spreads
    ? `const m${n} = ${out}; ${flow.spread(n + 1, `m${n}`)}`
    : `const x${n + 1} = ${out}; ${stageText(steps, n + 1, flow)}`;
  return `stage${n}: { ${ask} if (${keep}) { ${onward} } ${halt} }`;
}

const HOT_HOOKS = ["asks", "before", "after", "keep", "emit", "done"] as const;

/** Names each stage's block, state and hooks. Left on the operator, a hook would be looked up for every value. */
export function bindText(steps: readonly Step[], blockAndState: (step: Step, n: number) => string): string {
  const hooks = ({ op }: Step, n: number): string[] =>
    HOT_HOOKS.filter((name) => op[name]).map((name) => `${name}${n} = o${n}.${name}`);
  return `const ${steps.flatMap((step, n) => [blockAndState(step, n), ...hooks(step, n)])};`;
}

let serial = 0;

/** Evaluates `body` with the steps' operators and `names` in scope. */
export function evaluate<Result>(steps: readonly Step[], names: object, body: string): Result {
  const operators = steps.map((_, n) => `o${n}`);
  // V8 shares type feedback between equal texts, and each call site needs its own: hence the serial number.
  const text = `"use strict"; const [${operators}] = ops, { ${Object.keys(names)} } = names; ${body} // ${serial++}`;
  return new Function("ops", "names", text)(
    steps.map((step) => step.op),
    names,
  );
}
