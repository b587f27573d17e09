import { CommandError } from "../errors/errors.ts";
import type { Inputs } from "../input/inputs.ts";
import { compile } from "./compile.ts";
import { librariesFor } from "./libraries.ts";

/** The value of the user's expression, awaited. A lazy result has read nothing yet. */
export async function evaluate(expression: string, inputs: Inputs): Promise<unknown> {
  // Naming these two reads the input, so they must be getters. A `with` would slow every name in every block.
  for (const name of ["json", "text"] as const) {
    Object.defineProperty(globalThis, name, { configurable: true, get: () => inputs[name] });
  }
  const scope = { ...(await librariesFor(expression)), lines: inputs.lines, rows: inputs.rows, num: inputs.num };
  const run = await compile(expression, scope);
  const result = await run();
  if (result === undefined || typeof result === "function") await checkLastProperty(expression, result);
  return result;
}

/** Ruby needs no parentheses. Here `lines.count` and `lines.to_a` would quietly print nothing of use. */
async function checkLastProperty(expression: string, result: unknown): Promise<void> {
  const name = /[\w$)\]]\s*\.([\w$]+)[\s;]*$/.exec(expression)?.[1];
  if (name === undefined) return;
  if (typeof result === "function") throw new CommandError(`${name} is a method: did you mean ${name}()?`);
  const { respellMethod } = await import("../errors/hints.ts");
  const meant = name === "length" || name === "size" ? "count" : respellMethod(name);
  if (meant) throw new CommandError(`${name} is undefined here: did you mean ${meant.replace(/(?<!\))$/, "()")}?`);
}
