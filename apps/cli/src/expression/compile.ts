import { UsageError } from "../errors/errors.ts";
import { type Program, withPausing } from "./producers.ts";

type Compiled = (...values: unknown[]) => Promise<unknown>;

const AsyncFunction = (async (): Promise<void> => {}).constructor as new (...source: string[]) => Compiled;

const RUBY_SYNTAX: readonly (readonly [RegExp, string])[] = [
  [/(\{|\bdo)\s*\|[\w\s,()]+\|/, "a block is an arrow function: map(x => x * 2)"],
  [/&:\w/, 'for &:name, write sym("name")'],
  [/\.\w+[?!](\(|\s*$)/, "method names have no ? or !: any(…), includes(…)"],
  [/\d\.\.\.?[\d)]/, "for 1..5, write range(1, 5)"],
];

/** Turns the user's code into a function that sees `scope`. Statements may come first: the last one's value is the result. */
export async function compile(code: string, scope: Program["scope"]): Promise<Compiled> {
  const body = `return (${code.trimEnd().replace(/;$/, "")}\n);`;
  if (parses(body)) return functionOf(await withPausing({ body, scope }));
  await checkSyntax(code);
  const statements = await withPausing({ body: code, scope });
  return functionOf({ ...statements, body: `return eval(${JSON.stringify(statements.body)});` });
}

function functionOf({ body, scope }: Program): Compiled {
  const run = new AsyncFunction(...Object.keys(scope), `"use strict"; ${body}`);
  return () => run(...Object.values(scope));
}

function parses(body: string): boolean {
  try {
    functionOf({ body, scope: {} });
    return true;
  } catch {
    return false;
  }
}

async function checkSyntax(code: string): Promise<void> {
  const { Script } = await import("node:vm");
  try {
    new Script(`"use strict";${code}`, { filename: "expression" });
  } catch (error) {
    const { message, stack = "" } = error as SyntaxError;
    const line = code.trim().includes("\n") ? /^expression:(\d+)/.exec(stack)?.[1] : undefined;
    const hint = RUBY_SYNTAX.find(([pattern]) => pattern.test(code))?.[1];
    throw new UsageError(
      `syntax error ${line ? `on line ${line} of` : "in"} the expression: ${message}${hint ? `\n  ${hint}` : ""}`,
    );
  }
}
