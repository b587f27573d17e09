import type { Style } from "../terminal/terminal.ts";

export type Paint = (style: Style, text: string) => string;

/** Enough of a language to colour the demos a line at a time; no parser. */
export type Syntax = RegExp;

function syntax(comment: string, keywords: string): Syntax {
  const literal = /"[^"]*"|`[^`]*`|(?<![\w:]):\w+[?!]?|\b\d[\d_]*\b/.source;
  const keyword = String.raw`(?<![\w.])(?:${keywords.replaceAll(" ", "|")})\b(?![:?])`;
  return new RegExp(`(${comment}.*)|(${literal})|${keyword}`, "g");
}

export const RUBY: Syntax = syntax(
  "# ",
  "begin break class def do else end ensure if module next redo rescue retry return self super unless until while yield",
);

export const TYPESCRIPT: Syntax = syntax(
  "// ",
  "async await class const else extends finally for from(?=\\s) function if import interface let new of override " +
    "return super this throw try type while yield",
);

export function highlight(line: string, language: Syntax, paint: Paint): string {
  return line.replace(language, (token: string, comment?: string, literal?: string) =>
    paint(comment ? "dim" : literal ? "yellow" : "magenta", token),
  );
}
