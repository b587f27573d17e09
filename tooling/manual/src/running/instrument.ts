import ts from "typescript";
import type { Example } from "../finding/examples.ts";

/** A comment that says what the statement before it gives: `=> text`, `throws Name` or `throws Name: message`. */
export interface Claim {
  readonly line: number;
  readonly text: string;
}

/** An example as JavaScript that calls the global `$saw(line, text)` with what each claimed statement really gave. */
export interface Instrumented {
  readonly script: string;
  readonly claims: readonly Claim[];
}

type Insertion = readonly [position: number, text: string];

const CLAIM = /^\/\/\s*(=>.*|throws\b.*)$/;

export function instrument({ module }: Example, build = (code: string): string => code): Instrumented {
  const file = ts.createSourceFile("example.ts", module, ts.ScriptTarget.Latest, true);
  const claims: Claim[] = [];
  const insertions: Insertion[] = [];
  for (const token of tokensOf(file)) {
    const comments = [
      ...(ts.getTrailingCommentRanges(module, token.pos) ?? []),
      ...(ts.getLeadingCommentRanges(module, token.pos) ?? []),
    ];
    for (const { pos, end } of comments) {
      const text = CLAIM.exec(module.slice(pos, end).trimEnd())?.[1];
      if (!text) continue;
      const claim = { line: file.getLineAndCharacterOfPosition(pos).line + 1, text };
      claims.push(claim);
      const statement = statementEndingAt(file, token.pos);
      if (statement) insertions.push(...watch(statement, claim));
    }
  }
  let code = module;
  for (const [at, text] of insertions.sort(([a], [b]) => b - a)) code = code.slice(0, at) + text + code.slice(at);
  return { claims, script: compile(build(`${code}import { inspect as $inspect } from "@blockwise/values";`)) };
}

function tokensOf(node: ts.Node): ts.Node[] {
  return ts.isToken(node) ? [node] : node.getChildren().flatMap((child) => (ts.isJSDoc(child) ? [] : tokensOf(child)));
}

/** The innermost one, so that a claim after `if (a) b;` is about `b`. */
function statementEndingAt(node: ts.Node, end: number): ts.Statement | undefined {
  const inner = ts.forEachChild(node, (child) => statementEndingAt(child, end));
  return inner ?? (node.end === end && ts.isStatement(node) && !ts.isBlock(node) ? node : undefined);
}

function watch(statement: ts.Statement, { line, text }: Claim): Insertion[] {
  if (text.startsWith("throws")) {
    const caught = `catch ($error) { $saw(${line}, "throws " + $error?.name + ": " + $error?.message); }`;
    return [
      [statement.getStart(), "try { "],
      [statement.end, `; $saw(${line}, "no error"); } ${caught}`],
    ];
  }
  if (!ts.isExpressionStatement(statement)) return [];
  return [
    [statement.expression.getStart(), `$saw(${line}, "=> " + $inspect((`],
    [statement.expression.end, ")))"],
  ];
}

// TypeScript, unlike a bundler, renames no parameter, and `lambda` reads their names.
function compile(code: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext, inlineSourceMap: true };
  return ts.transpileModule(code, { fileName: "example.ts", compilerOptions }).outputText;
}
