import type { Place } from "../repository.ts";

/** A fenced block; its `line` is that of its first line of code. */
export interface Block extends Place {
  readonly language: string;
  readonly code: string;
  /** The file named by an `<!-- excerpt: path -->` above the block. */
  readonly excerptOf: string | undefined;
}

const FENCED = /^(?<indent> *)(?<fence>`{3,}) *(?<language>[\w-]*).*\n(?<body>[\s\S]*?)^ *\k<fence>`* *$/gm;

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

export function blocksOf(file: string, text: string): Block[] {
  return [...text.matchAll(FENCED)].map(({ groups, index }) => {
    const { indent, language = "", body = "" } = groups ?? {};
    const lineAbove = text.slice(0, index).trimEnd().split("\n").at(-1) ?? "";
    return {
      file,
      line: lineAt(text, index) + 1,
      language: language === "typescript" ? "ts" : language,
      code: body.replace(new RegExp(`^${indent}`, "gm"), ""),
      excerptOf: /^\s*<!-- excerpt: (\S+) -->$/.exec(lineAbove)?.[1],
    };
  });
}

/** The page with its fenced blocks blanked, and every other line where it was. */
export function proseOf(text: string): string {
  return text.replace(FENCED, (block) => block.replace(/.+/g, ""));
}
