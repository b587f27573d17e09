import type { Step } from "../plan.ts";
import { type Dialect, HOOKS } from "./stage-text.ts";

/** For code generated at run time, which has each block and hook in a variable. */
export const BOUND: Dialect = {
  hook: (n, name, ...args) => `${name}${n}(${args})`,
  block: (n) => `block${n}`,
};

let serial = 0;

/** Evaluates `body` with the hooks of the steps' operators and `names` in scope. */
export function evaluate<Result>(steps: readonly Step[], names: object, body: string): Result {
  const hooks = steps.map((_, n) => `{${HOOKS.map((name) => `${name}:${name}${n}`)}}`);
  // V8 shares type feedback between equal texts, and each call site needs its own: hence the serial number.
  const text = `"use strict"; const [${hooks}] = ops, {${Object.keys(names)}} = names; ${body} // ${serial++}`;
  return new Function("ops", "names", text)(
    steps.map((step) => step.op),
    names,
  );
}
