/** Lines without the blank ones at either end, and without the indentation that all share. */
export function dedent(text: string): string[] {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split(/\r?\n/);
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(margin));
}

/** The body of each `typescript` method of a formatted file: it ends at the next brace that is indented as it is. */
export function bodiesIn(source: string): string[][] {
  const methods = source.matchAll(/^( +)(?:async )?typescript\(\) \{\r?\n([\s\S]*?)^\1\}/gm);
  return Array.from(methods, ([, , body = ""]) => dedent(body));
}

/** A file's imports from the libraries. */
export function importsIn(source: string): string[] {
  return (source.match(/^import [^;]* from "@blockwise\/[^;]*;/gm) ?? []).flatMap(dedent);
}
