import ts from "typescript";
import { exportedNames } from "../reference/exports.ts";
import { entries, libraryEntries, type Place, pages, REFERENCE, read, sources } from "../repository.ts";
import { docCommentsOf } from "./doc-comments.ts";
import { type Block, blocksOf } from "./markdown.ts";

export interface Example extends Place {
  /** A whole TypeScript module, padded so that its lines have the numbers they have in `file`. */
  readonly module: string;
}

export function exampleOf({ file, line }: Place, code: string): Example {
  return { file, line, module: `${"\n".repeat(line - 1)}${code}\nexport {};\n` };
}

/** Such an example shows a callback pausing. One that shows read-ahead says `// blockwise-ignore` instead. */
export function needsCompiler({ module }: Example): boolean {
  return /^\/\/ With the compiler\b/m.test(module);
}

/** The blocks of every page but the reference, whose examples are the doc comments' own. */
export function allBlocks(): Block[] {
  return pages.filter((page) => page !== REFERENCE).flatMap((page) => blocksOf(page, read(page)));
}

export function allExamples(): Example[] {
  const programs = allBlocks().filter(({ language, excerptOf }) => language === "ts" && !excerptOf);
  return [
    ...programs.map((block) => exampleOf(block, block.code)),
    ...sources.flatMap((file) => commentExamples(file, read(file))),
  ];
}

export function commentExamples(file: string, text: string): Example[] {
  return docCommentsOf(text)
    .flatMap(({ examples }) => examples)
    .map(({ line, code }) => exampleOf({ file, line }, `${code}\n${importsFor(code, file)}`));
}

/** Puts in scope every library export that the code names and has not declared for itself. */
function importsFor(code: string, file: string): string {
  const words = new Set(code.match(/\w+/g));
  const taken = new Set<string>();
  for (const statement of ts.createSourceFile("", code, ts.ScriptTarget.Latest).statements) declare(statement, taken);
  return (file.startsWith("packages/compiler/") ? entries : libraryEntries)
    .map((entry) => {
      const names = exportedNames(entry).filter((name) => words.has(name) && !taken.has(name));
      for (const name of names) taken.add(name);
      return names.length > 0 ? `import { ${names.join(", ")} } from "${entry.specifier}";` : "";
    })
    .join("\n");
}

function declare(node: ts.Node, names: Set<string>): void {
  if (ts.isExpressionStatement(node) || ts.isBlock(node)) return;
  const { name } = node as ts.NamedDeclaration;
  if (name && ts.isIdentifier(name)) names.add(name.text);
  if (name && !ts.isImportClause(node)) ts.forEachChild(name, (child) => declare(child, names));
  else ts.forEachChild(node, (child) => declare(child, names));
}
