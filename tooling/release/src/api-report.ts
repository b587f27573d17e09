import { join } from "node:path";
import ts from "typescript";
import { type Package, packages } from "./packages.ts";

const printer = ts.createPrinter({ removeComments: true });

const entryFiles = new Map(
  packages.flatMap(({ name, folder, specifiers }) =>
    specifiers.map((entry) => [entry, join(folder, "dist", `${entry.slice(name.length + 1) || "index"}.d.ts`)]),
  ),
);

// With no standard library, every declaration in the program is one of the project's.
const program = ts.createProgram([...entryFiles.values()], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
const checker = program.getTypeChecker();

/** A library's built declarations without their comments: the exports, then the unexported types that they lead to. */
export function apiReport({ specifiers }: Package): string {
  const exported = new Set([...entryFiles.keys()].flatMap(exportsOf).flatMap(statementsOf));
  const reached = new Set(specifiers.flatMap(exportsOf).flatMap(statementsOf));
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    for (const statement of symbol ? statementsOf(symbol) : []) {
      // An interface may share its name with a constant that no user can reach.
      const isUsed = !ts.isVariableStatement(statement) || namesValue(node);
      if (isUsed && !exported.has(statement)) reached.add(statement);
    }
    ts.forEachChild(node, visit);
  };
  for (const statement of reached) visit(statement);

  const supporting = [...reached].filter((statement) => !exported.has(statement)).map(print);
  return [
    ...specifiers.map((specifier) => chapter(specifier, exportsOf(specifier).flatMap(printExport))),
    chapter("Not exported, but part of the types above", supporting.sort()),
  ].join("\n");
}

function exportsOf(specifier: string): ts.Symbol[] {
  const file = program.getSourceFile(entryFiles.get(specifier) ?? "");
  if (!file) throw new Error(`${specifier} has no built declarations; run "npm run build"`);
  const module = checker.getSymbolAtLocation(file);
  return (module ? checker.getExportsOfModule(module) : []).sort((a, b) => a.name.localeCompare(b.name, "en"));
}

function targetOf(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (targetOf(symbol).declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
}

function namesValue({ parent }: ts.Node): boolean {
  if (ts.isExpressionWithTypeArguments(parent)) return ts.isClassDeclaration(parent.parent.parent);
  return !ts.isTypeReferenceNode(parent) && !ts.isInterfaceDeclaration(parent) && !ts.isTypeAliasDeclaration(parent);
}

function printExport(alias: ts.Symbol): string[] {
  const { name, flags } = targetOf(alias);
  const declarations = statementsOf(alias).map(print);
  const hidesValue = flags & ts.SymbolFlags.Value && alias.declarations?.some(ts.isTypeOnlyExportDeclaration);
  if (name === alias.name && !hidesValue) return declarations.map((text) => `export ${text}`);
  return [...declarations, `export ${hidesValue ? "type " : ""}{ ${name} as ${alias.name} };`];
}

function print(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/\[\n\s*|\n\s*\]/g, (bracket) => bracket.trim())
    .replace(/,\n\s*/g, ", ")
    .replaceAll("    ", "  ");
}

function chapter(title: string, lines: readonly string[]): string {
  return `// ${title}\n\n${lines.join("\n")}\n`;
}
