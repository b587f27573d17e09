import type { ImportDeclaration, Program } from "oxc-parser";

const OURS = /^(@?blockwise)\/(enumerator|control)(\/compiled)?$/;

/** A quick test that spares most files the parser. */
export function importsOurs(code: string): boolean {
  return /\b(?:from|import)\s*["']@?blockwise\/(?:enumerator|control)["']/.test(code);
}

export function isOurs({ source, importKind }: ImportDeclaration): boolean {
  return importKind !== "type" && OURS.test(source.value);
}

export interface Imports {
  /** The import that compiled code's own go beside: the enumerator's if there is one, and otherwise control's. */
  readonly anchor: ImportDeclaration | undefined;
  readonly isCompiled: boolean;
}

export function importsOf({ body }: Program): Imports {
  const ours = body.filter((node): node is ImportDeclaration => node.type === "ImportDeclaration" && isOurs(node));
  const ending = (end: string): ImportDeclaration | undefined => ours.find(({ source }) => source.value.endsWith(end));
  return { anchor: ending("enumerator") ?? ending("control"), isCompiled: ending("compiled") !== undefined };
}
