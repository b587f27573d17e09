import { relative } from "node:path";
import ts from "typescript";
import { type DocComment, docCommentsOf } from "../finding/doc-comments.ts";
import { type Entry, entries, type Place, root } from "../repository.ts";
import { exportsOf, sourceChecker } from "./exports.ts";

/** An exported value, or a member of something exported. */
export interface Item extends Place {
  readonly entry: Entry;
  /** `Hash#` for a member of instances, `Hash.` for a static one, and empty for an export. */
  readonly owner: string;
  readonly name: string;
  readonly aliasOf: string | undefined;
  readonly isCallable: boolean;
  readonly comment: DocComment | undefined;
  /** Whether an editor has the right comment to show, whichever overload is called. */
  readonly isEveryOverloadExplained: boolean;
}

/** Everything public, each once, under the first entry and the most basic type that has it. */
export function publicItems(): Item[] {
  const items = new Map<ts.Declaration, Item>();
  for (const entry of entries) {
    const add = (owner: string, symbol: ts.Symbol, name = symbol.name): void => {
      const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
      if (!declaration || items.has(declaration) || /^__|^prototype$/.test(name)) return;
      const item = itemOf(symbol, declaration, { entry, owner, name });
      if (item.file.startsWith("packages/") && !item.comment?.isInternal) items.set(declaration, item);
    };
    const checker = sourceChecker();
    const exported = exportsOf(entry).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const isValue = symbol.flags & ts.SymbolFlags.Value && !alias.declarations?.some(ts.isTypeOnlyExportDeclaration);
      return { name: alias.name, symbol, isValue, members: checker.getDeclaredTypeOfSymbol(symbol).getProperties() };
    });
    for (const { name, symbol, isValue, members } of exported.sort((a, b) => a.members.length - b.members.length)) {
      if (isValue) {
        add("", symbol, name);
        for (const member of checker.getTypeOfSymbol(symbol).getProperties()) add(`${name}.`, member);
      }
      for (const member of members) {
        // What several types share is declared in an interface such as `ProcMembers`, and goes under `Proc`.
        const stem = (member.declarations?.[0]?.parent as ts.NamedDeclaration)?.name?.getText().replace(/Members$/, "");
        add(`${exported.some((other) => other.name === stem) ? stem : name}#`, member);
      }
    }
  }
  return [...items.values()];
}

function itemOf(symbol: ts.Symbol, declaration: ts.Declaration, naming: Pick<Item, "entry" | "owner" | "name">): Item {
  const source = declaration.getSourceFile();
  const comments = (symbol.declarations ?? []).flatMap((each) => commentOn(each) ?? []);
  const comment =
    comments.find(({ examples }) => examples.length > 0) ?? comments.find(({ isInternal }) => !isInternal);
  const hidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return {
    ...naming,
    file: relative(root, source.fileName).replaceAll("\\", "/"),
    line: source.getLineAndCharacterOfPosition(declaration.getStart()).line + 1,
    aliasOf: comment?.examples.length ? undefined : aliasOf(declaration),
    isCallable: sourceChecker().getTypeOfSymbol(symbol).getCallSignatures().length > 0,
    isEveryOverloadExplained: areExplained(symbol.declarations?.filter(isOverload) ?? []),
    comment: hidden ? { sentence: "", ruby: undefined, examples: [], isInternal: true } : (comment ?? comments[0]),
  };
}

function isOverload(declaration: ts.Declaration): boolean {
  return ts.isFunctionLike(declaration) && !(declaration as ts.FunctionLikeDeclaration).body;
}

/** For an overload without a comment an editor shows the first one's, which must then be the main one. */
function areExplained(overloads: readonly ts.Declaration[]): boolean {
  const comments = overloads.map(commentOn);
  return comments.length < 2 || comments.every(Boolean) || Boolean(comments[0]?.examples.length);
}

function commentOn(declaration: ts.Declaration): DocComment | undefined {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return docCommentsOf(node.getFullText().slice(0, node.getLeadingTriviaWidth())).at(-1);
}

/** An alias is declared as `filter: SelectMethods<T, K>["select"]`. */
function aliasOf(declaration: ts.Declaration): string | undefined {
  const type = ts.isPropertySignature(declaration) ? declaration.type : undefined;
  return type && ts.isIndexedAccessTypeNode(type) ? /^"(\w+)"$/.exec(type.indexType.getText())?.[1] : undefined;
}
