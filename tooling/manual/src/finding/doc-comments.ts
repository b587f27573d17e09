import { lineAt } from "./markdown.ts";

export interface DocComment {
  readonly sentence: string;
  readonly ruby: string | undefined;
  readonly isInternal: boolean;
  readonly examples: readonly { readonly line: number; readonly code: string }[];
}

const DOC_COMMENT = /^[ \t]*\/\*\*([\s\S]*?)\*\//gm;

export function docCommentsOf(text: string): DocComment[] {
  return [...text.matchAll(DOC_COMMENT)].map((match) => parse(match[1] ?? "", lineAt(text, match.index)));
}

function parse(inside: string, firstLine: number): DocComment {
  const body = inside.replace(/^[ \t]*\*? ?/gm, "");
  const examples = [...body.matchAll(/(?<=^@example\s+)\S[\s\S]*?(?=\n@(?:example|ruby|internal)\b|(?![\s\S]))/gm)];
  return {
    sentence: (body.split(/^@\w/m)[0] ?? "").trim().replace(/\s+/g, " "),
    ruby: /^@ruby +(.*\S)/m.exec(body)?.[1],
    isInternal: /^@internal\b/m.test(body),
    examples: examples.map((match) => ({ line: firstLine + lineAt(body, match.index) - 1, code: match[0].trimEnd() })),
  };
}
