import type { Node } from "oxc-parser";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text in place of a span, which may be empty. */
export interface Edit extends Span {
  readonly text: string;
  /** Orders insertions at one place: those that close something come first, and then those that open something. */
  readonly rank: number;
  /** A second printing of part of the source, with edits of its own, which follows the text. */
  readonly copy?: Copy | undefined;
}

export interface Copy extends Span {
  readonly edits: readonly Edit[];
}

/** Marks where in a text a line may be broken, if its end will not do: nothing may come after `return` or `yield`. */
export const BREAK = "\0";

/** Changes to a source. They nest, because each leaves the parts that it keeps where they are. */
export class Edits {
  readonly all: Edit[] = [];

  constructor(private readonly code: string) {}

  /** Rewrites `node` as `parts`: new text, and its own parts in their order. Lines keep their numbers. */
  rewrite(node: Node, ...parts: (string | Span)[]): void {
    let [start, text] = [node.start, ""];
    for (const part of parts) {
      if (typeof part === "string") text += part;
      else {
        this.replace(start, part.start, text, start === node.start ? -sizeOf(node) : 0);
        [start, text] = [part.end, ""];
      }
    }
    // What follows may be a `!` or an `as`, which cannot begin a line.
    if (!text.includes(BREAK)) text = text.replace(/\)+$/, `${BREAK}$&`);
    this.replace(start, node.end, text, sizeOf(node) - CLOSING);
  }

  /** Adds text after `node`, around a copy. */
  append(node: Node, before: string, copy: Copy, after: string): void {
    const at = { start: node.end, end: node.end };
    const rank = sizeOf(node) - CLOSING;
    this.all.push({ ...at, text: before, rank: rank + 0.1, copy }, { ...at, text: after, rank: rank + 0.2 });
  }

  private replace(start: number, end: number, text: string, rank: number): void {
    const breaks =
      this.code
        .slice(start, end)
        .match(/\r?\n[ \t]*/g)
        ?.join("") ?? "";
    const broken = text.includes(BREAK) ? text.replace(BREAK, breaks) : (breaks ? text.trimEnd() : text) + breaks;
    if (end > start || broken) this.all.push({ start, end, text: broken, rank });
  }
}

const CLOSING = 2 ** 40;

/** Of two nodes with one span, the statement is the outer. */
function sizeOf({ type, start, end }: Node): number {
  return end - start + (type.endsWith("Statement") ? 0.5 : 0);
}

export function inOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end || a.rank - b.rank);
}
