import type { Step } from "../plan.ts";

// The printer: stage-text.ts, read-text.ts and run-text.ts. Loops generated at run time and at build time both come
// from here. At run time they are made of this fixed text and of stage numbers, and call operators and blocks through
// variables, so nothing that a user wrote, or any data, ever becomes code.

export const HOOKS = ["start", "asks", "before", "after", "keep", "emit", "done", "flush", "close", "finish"] as const;

export type Hook = (typeof HOOKS)[number];

/** How printed code reaches what lies outside it. */
export interface Dialect {
  /** A call of a hook of stage `n`. */
  hook(n: number, name: Hook, ...args: string[]): string;
  block(n: number): string;
}

/** The text that differs between a whole run and a single pass. */
export interface Flow extends Dialect {
  /** What follows the call of stage `n`'s block, by default `rest`. */
  asked?(n: number, value: string, rest: string): string;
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

export function lines(...parts: unknown[]): string {
  return parts.flat().filter(Boolean).join("\n");
}

export function braced(head: string, ...body: unknown[]): string {
  return lines(`${head} {`, ...body, "}");
}

export function stateOf({ op }: Step, n: number): string {
  return op.start ? `state${n}` : "undefined";
}

/** The statements that take the variable `value` through stage `n` and all that follow it. */
export function stageText(steps: readonly Step[], n: number, value: string, flow: Flow): string {
  const step = steps[n];
  if (!step) return flow.leave?.(value) ?? "";
  const { op, block } = step;
  const reply = block ? `reply${n}` : value;
  const hook = (name: Hook, ...args: string[]): string | undefined =>
    op[name] && flow.hook(n, name, stateOf(step, n), ...args);

  const keep = (op.collects && flow.collect?.(value)) || hook("keep", value, reply);
  let taken: string;
  if (op.finish) taken = lines(keep && `${keep};`, steps.every((each) => each.op.echoes) && flow.echo(reply));
  else {
    const emitted = hook("emit", value, reply) ?? value;
    const out = /^\w+$/.test(emitted) ? emitted : `value${n + 1}`;
    const onward = op.spreads ? flow.spread(n + 1, out) : stageText(steps, n + 1, out, flow);
    taken = lines(out !== emitted && `const ${out} = ${emitted};`, onward);
    if (keep) taken = braced(`if (${keep})`, taken);
  }
  const rest = lines(taken, op.done && braced(`if (${hook("done")})`, flow.halt(n)));
  if (!block) return rest;

  const call = `${flow.block(n)}(${[hook("before"), value, hook("after")].filter(Boolean).join(", ")})`;
  const answer = op.asks ? `${hook("asks")} ? ${call} : ${value}` : call;
  return lines(`const ${reply} = ${answer};`, flow.asked?.(n, value, rest) ?? rest);
}
