import * as control from "@blockwise/control";
import * as enumerator from "@blockwise/enumerator";

/** Statements, and the value of each name that they may use. */
export interface Program {
  readonly body: string;
  readonly scope: Readonly<Record<string, unknown>>;
}

const PRODUCER = /\benumerator\s*\(|\bextends\s+(with)?Enumerable\b/;

/** The program with producers that pause exactly. Loading the compiler takes longer than most commands do. */
export async function withPausing(program: Program): Promise<Program> {
  if (!PRODUCER.test(program.body)) return program;
  // It is optional, as it needs a later Node than the command does. Without it, producers are read ahead.
  const compiler = await import("@blockwise/compiler").catch(() => undefined);
  if (!compiler) return program;

  const imports = Object.entries({ control, enumerator }).map(
    ([name, library]) => `import { ${Object.keys(library)} } from "@blockwise/${name}";`,
  );
  const source = `${imports.join(" ")} async () => {\n${program.body}\n};\n`;
  const { code, sites } = compiler.compile(source, { filename: "expression", isEvaluated: true });
  if (!sites.some(({ kind, compiled }) => kind === "producer" && compiled)) return program;

  // A function cannot import, so the first line gives way to a brace, and what the compiler added there joins the scope.
  const end = code.indexOf("\n");
  const scope = { ...program.scope };
  for (const [, name, specifier] of code.slice(0, end).matchAll(/import \* as (\w+) from "(.*?)"/g)) {
    scope[name as string] = await import(specifier as string);
  }
  return { body: `{${code.slice(end)}`, scope };
}
