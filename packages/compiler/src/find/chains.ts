import type { CallExpression, Node } from "oxc-parser";
import { methodCallOf } from "../parse/nodes.ts";
import type { Tree } from "../parse/tree.ts";
import { type Argument, argumentOf } from "./arguments.ts";
import { type Pass, passesOf } from "./passes.ts";
import { examine, type Found, LeftAlone } from "./site.ts";
import type { Call } from "./stages.ts";

export type Maker = "from" | "range" | "times";

export interface Chain {
  /** Its last call that is compiled. */
  readonly node: CallExpression;
  readonly maker: Maker;
  readonly sourceArgs: readonly Node[];
  readonly passes: readonly Pass[];
  /** What follows reads nothing that an array lacks, so a List need not be made. */
  readonly needsNoList: boolean;
}

const MOST_ARGUMENTS: Record<Maker, number> = { from: 1, range: 3, times: 2 };

/** An exit passes through the calls that are `crossed`. */
export function findChains(tree: Tree, crossed: ReadonlySet<Node>): Found<Chain>[] {
  return tree.calls.flatMap((root) => {
    const maker = tree.exportOf(root.callee);
    if (maker !== "from" && maker !== "range" && maker !== "times") return [];
    const links = linksFrom(root, tree);
    const hasBlock = maker === "times" && root.arguments.length > 1;
    if (links.length === 0 && !hasBlock) return [];
    return examine(tree, "chain", root, () => planChain(tree, root, maker, hasBlock ? [] : links, crossed));
  });
}

/** The method calls that follow `root`, one on the result of the other. */
function linksFrom(root: CallExpression, tree: Tree): CallExpression[] {
  const links: CallExpression[] = [];
  for (let node: Node = root; ; ) {
    const call = tree.parentOf(tree.parentOf(node));
    if (call.type !== "CallExpression") return links;
    const method = methodCallOf(call);
    if (method?.receiver !== node || method.isOptional) return links;
    links.push(call);
    node = call;
  }
}

function planChain(
  tree: Tree,
  root: CallExpression,
  maker: Maker,
  links: readonly CallExpression[],
  crossed: ReadonlySet<Node>,
): Chain {
  const { length } = root.arguments;
  if (root.optional || length === 0 || length > MOST_ARGUMENTS[maker] || root.arguments.some(isSpread)) {
    throw new LeftAlone(
      maker === "from" ? "from has more than a source; leave its options out" : `write out the arguments of ${maker}`,
    );
  }
  const callOf = (node: CallExpression, name: string, args: readonly Node[]): Call => ({
    node,
    name,
    isCrossed: crossed.has(node),
    args: args.map((arg) => argumentOf(arg, tree)),
  });
  const spreadAt = links.findIndex((link) => link.arguments.some(isSpread));
  if (spreadAt === 0) throw new LeftAlone("an argument is spread; write each one out");
  const calls = links
    .slice(0, spreadAt < 0 ? undefined : spreadAt)
    .map((link) => callOf(link, methodCallOf(link)?.name as string, link.arguments));
  // `times(count, block)` is `times(count).each(block)`, if the block is found before the count is checked.
  if (links.length === 0) calls.push(callOf(root, "each", root.arguments.slice(1)));
  if (links.length === 0 && !calls[0]?.args[0]?.isInert)
    throw new LeftAlone("its block has to be worked out; do that first");

  const isResultUsed = !tree.isDiscarded(calls.at(-1)?.node as Node);
  const passes = passesOf(maker === "range" ? "range" : "enumerator", calls, isResultUsed);
  // A range that cannot be iterated says so only when a method asks, and by then that method's arguments are known.
  const isInteger = ({ isKnown, guesses }: Argument): boolean => isKnown && Number.isInteger(guesses[0]);
  const mayRefuse = maker === "range" && !isInteger(argumentOf(root.arguments[0] as Node, tree));
  const early = mayRefuse && passes[0]?.calls.find(({ args }) => args.some((argument) => !argument.isInert));
  if (early) throw new LeftAlone(`an argument of ${early.name} has effects; work it out before the chain`);
  const node = passes.at(-1)?.calls.at(-1)?.node as CallExpression;
  const sourceArgs = root.arguments.slice(0, maker === "times" ? 1 : undefined);
  return { node, maker, sourceArgs, passes, needsNoList: needsNoList(node, tree) };
}

function isSpread(node: Node): boolean {
  return node.type === "SpreadElement";
}

function needsNoList(node: Node, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  if (parent.type !== "MemberExpression") return tree.isDiscarded(node);
  const name = !parent.computed && parent.property.type === "Identifier" && parent.property.name;
  const user = tree.parentOf(tree.wrapped(parent));
  if (name === "length") return !/^(Assignment|Update|Unary|For[IO]|ArrayPattern|Property|Rest)/.test(user.type);
  return name === "at" && user.type === "CallExpression" && user.callee === parent;
}
