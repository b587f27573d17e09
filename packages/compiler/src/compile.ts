import { findChains } from "./find/chains.ts";
import { findExits } from "./find/exits.ts";
import { findProducers } from "./find/producers.ts";
import { type Site, siteOf } from "./find/site.ts";
import { importsOurs } from "./parse/imports.ts";
import { Tree } from "./parse/tree.ts";
import { printChain } from "./print/chain.ts";
import { printExits } from "./print/exits.ts";
import { Module } from "./print/module.ts";
import { printProducers } from "./print/producers.ts";
import type { SourceMap } from "./print/render.ts";

export interface CompileOptions {
  /** Names the source in errors and in the map. Its extension tells TypeScript from JavaScript. */
  readonly filename?: string;
  /** @internal The command runs its code by `eval`, so any statement may give the result. */
  readonly isEvaluated?: boolean;
}

export interface Compiled {
  readonly code: string;
  /** `null` if nothing changed. */
  readonly map: SourceMap | null;
  /** In the order of the source. */
  readonly sites: readonly Site[];
}

/**
 * Turns a module's chains into loops, lets its producers pause, and takes the cost out of its exits.
 * @example
 * const source = 'import { from } from "@blockwise/enumerator"; from([1, 2]).sum();';
 * compile(source, { filename: "sum.ts" }).sites; // => [{line: 1, column: 47, kind: "chain", compiled: true}]
 */
export function compile(code: string, options: CompileOptions = {}): Compiled {
  if (typeof code !== "string") throw new TypeError(`compile: expected a module's text, got ${typeof code}`);
  const untouched = { code, map: null, sites: [] };
  if (!importsOurs(code)) return untouched;
  const tree = new Tree(code, options.filename ?? "input.js", options.isEvaluated);
  if (tree.imports.isCompiled) return untouched;

  const exits = findExits(tree);
  const frames = exits.flatMap(({ plan }) => plan ?? []);
  const crossed = new Set(frames.flatMap((frame) => [...frame.crossed.keys()]));
  const [chains, producers] = [findChains(tree, crossed), findProducers(tree)];
  const found = [...chains, ...exits, ...producers].sort((a, b) => a.node.start - b.node.start);
  const sites = found.map((each) => siteOf(each, tree));
  if (!sites.some((site) => site.compiled)) return { ...untouched, sites };

  const module = new Module(tree);
  const plans = chains.flatMap(({ plan }) => plan ?? []);
  printExits(module, frames, new Set(plans.map((chain) => chain.node)));
  for (const chain of plans) printChain(module, chain, crossed.has(chain.node));
  printProducers(
    module,
    producers.flatMap(({ plan }) => plan ?? []),
  );
  return { ...module.finish(), sites };
}
