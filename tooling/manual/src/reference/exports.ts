import { join } from "node:path";
import ts from "typescript";
import { type Entry, entries, read, root } from "../repository.ts";

let program: ts.Program | undefined;

/** A checker over the libraries' source, made on first use. */
export function sourceChecker(): ts.TypeChecker {
  program ??= ts.createProgram(
    entries.map(({ source }) => join(root, source)),
    {
      ...ts.convertCompilerOptionsFromJson(JSON.parse(read("tsconfig.base.json")).compilerOptions, root).options,
      baseUrl: root,
    },
  );
  return program.getTypeChecker();
}

export function exportsOf({ source }: Entry): ts.Symbol[] {
  const checker = sourceChecker();
  const file = program?.getSourceFile(join(root, source));
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${source} is not a module`);
  return checker.getExportsOfModule(module);
}

export function exportedNames(entry: Entry): string[] {
  return exportsOf(entry).map(({ name }) => name);
}
