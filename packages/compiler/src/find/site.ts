import type { Node } from "oxc-parser";
import type { Tree } from "../parse/tree.ts";

/** A place that the compiler looked at. */
export interface Site {
  /** Counted from 1, as is `column`. */
  readonly line: number;
  readonly column: number;
  readonly kind: "chain" | "producer" | "exit";
  readonly compiled: boolean;
  /** Why it was left alone, and what to change. */
  readonly reason?: string;
}

/** A site, with how to compile it or else the reason not to. */
export interface Found<Plan> {
  readonly kind: Site["kind"];
  readonly node: Node;
  readonly plan?: Plan;
  readonly reason?: string;
}

/** Thrown to leave a site alone. It is no `Error`, so it costs no stack trace. */
export class LeftAlone {
  constructor(readonly reason: string) {}
}

export function examine<Plan>(tree: Tree, kind: Site["kind"], node: Node, planOf: () => Plan): Found<Plan> {
  if (tree.isIgnored(node)) return { kind, node, reason: "a blockwise-ignore comment is above it; remove that" };
  try {
    return { kind, node, plan: planOf() };
  } catch (thrown) {
    if (thrown instanceof LeftAlone) return { kind, node, reason: thrown.reason };
    throw thrown;
  }
}

export function siteOf({ kind, node, reason }: Found<unknown>, tree: Tree): Site {
  const [line, column] = tree.lines.locate(node.start);
  const site = { line: line + 1, column: column + 1, kind, compiled: reason === undefined };
  return reason === undefined ? site : { ...site, reason };
}
