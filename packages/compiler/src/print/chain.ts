import type { Chain } from "../find/chains.ts";
import type { Pass } from "../find/passes.ts";
import type { Span } from "./edits.ts";
import type { Module } from "./module.ts";
import { PassPrinter } from "./pass.ts";
import { readTuplesByIndex } from "./tuples.ts";

/**
 * Turns `from(xs).map(f).first()` into `loopFirst(loopMap(source(xs), f))`. Every argument stays where it was written,
 * so it is evaluated when it was, with the same `this`, `await` and `yield`.
 */
export function printChain(module: Module, chain: Chain, stops: boolean): void {
  const { node, maker, sourceArgs, passes, needsNoList } = chain;
  const { runtime } = module;
  const opening = { from: passes[0]?.isFused ? "snapshot" : "source", range: "ranging", times: "counting" }[maker];
  const parts: (string | Span)[] = [
    `${runtime}.${opening}(`,
    ...sourceArgs.flatMap((arg, at) => [at > 0 ? ", " : "", arg]),
    ")",
  ];
  const wrap = (name: string, ...rest: (string | Span)[]): void => {
    parts.unshift(`${name}(`);
    parts.push(...rest, ")");
  };
  for (const [at, pass] of passes.entries()) {
    if (pass.input === "hash") wrap(`${runtime}.entriesOf`);
    const name = new PassPrinter(
      module,
      pass,
      at === 0 ? maker : undefined,
      stops && at === passes.length - 1,
    ).declare();
    wrap(name, ...pass.calls.flatMap(({ args }) => args.flatMap((argument) => [", ", argument.node])));
  }
  const { result } = passes.at(-1) as Pass;
  const mayBeBoxed = result !== "value" && passes.some(({ guards }) => guards.length > 0);
  if (result === "list" && !needsNoList) wrap(`${runtime}.listOf`, `, ${module.library}.List`);
  else if (mayBeBoxed) wrap(`${runtime}.unboxed`);
  module.edits.rewrite(node, ...parts);
  readTuplesByIndex(module, passes);
}
