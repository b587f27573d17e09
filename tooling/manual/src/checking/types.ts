import { join, resolve } from "node:path";
import ts from "typescript";
import type { Example } from "../finding/examples.ts";
import { fault, root } from "../repository.ts";

// Examples are checked as if they lay here, where the packages' names lead to their built declarations.
const HERE = join(root, "tooling/manual");

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["es2023", "esnext.disposable", "dom", "dom.iterable", "dom.asynciterable"].map((name) => `lib.${name}.d.ts`),
  types: ["node"],
  typeRoots: [join(HERE, "node_modules/@types")],
  noEmit: true,
};

/** Puts all the examples in one program, and returns a function that gives the type errors of one. */
export function typeChecker(examples: readonly Example[]): (example: Example) => string[] {
  const pathOf = (example: Example): string => join(HERE, `example-${examples.indexOf(example)}.ts`);
  const modules = new Map(examples.map((example) => [pathOf(example), example.module]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => modules.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...modules.keys()], OPTIONS, host);

  return (example) => {
    const file = program.getSourceFile(pathOf(example));
    if (!file) throw new Error(fault(example, "this example is not in the program"));
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const line = file.getLineAndCharacterOfPosition(error.start ?? 0).line + 1;
      return fault({ ...example, line }, ts.flattenDiagnosticMessageText(error.messageText, "\n"));
    });
  };
}
