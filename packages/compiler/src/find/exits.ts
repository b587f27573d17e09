import type { CallExpression, ExpressionStatement, Node } from "oxc-parser";
import { type AnyFunction, contains, isFunction, isPlainFunction, isWrapper, unwrapped } from "../parse/nodes.ts";
import type { Tree } from "../parse/tree.ts";
import { callOn, type Iteration, iterationOver, usesOfParameter } from "./iteration.ts";
import { examine, type Found, LeftAlone } from "./site.ts";

/** A `breakable`, `returnable`, `loop`, `loopWhile` or `catchTag` whose exits can be returned in place of thrown. */
export interface Frame {
  readonly form: Iteration["form"] | "catchTag";
  readonly call: CallExpression;
  readonly exits: readonly CallExpression[];
  /** The loops and frames that lie between an exit and this frame. */
  readonly crossed: ReadonlyMap<CallExpression, Iteration>;
  /** The statements whose expression may turn out to be an exit. */
  readonly statements: ReadonlySet<ExpressionStatement>;
  /** Crossed calls whose result this frame returns. */
  readonly awaited: ReadonlySet<CallExpression>;
}

const FRAMES = new Set(["breakable", "returnable", "loop", "loopWhile"]);
const NOT_WRITTEN_HERE = "its body must be written here, as a function that is not async";

type IsCompiled = (inner: Node) => boolean;

export function findExits(tree: Tree): Found<Frame>[] {
  const found = new Map<Node, Found<Frame>>();
  const isCompiled: IsCompiled = (inner) => found.get(inner)?.plan !== undefined;
  const note = (call: CallExpression, plan: () => Frame): unknown => found.set(call, examine(tree, "exit", call, plan));
  // Inner frames first: an exit can be handed on only by one that is compiled itself.
  for (const call of tree.calls.toReversed()) {
    if (FRAMES.has(tree.exportOf(call.callee) ?? "")) note(call, () => planFrame(call, tree, isCompiled));
  }
  // Each throw is a site of its own, since one that stays a jump still finds its frame.
  for (const call of tree.calls) {
    const catcher = tree.exportOf(call.callee) === "throwTag" ? catchAround(call, tree) : undefined;
    if (catcher)
      note(call, () => routed({ form: "catchTag", call: catcher, exits: [call] }, bodyOf(catcher), tree, isCompiled));
  }
  const crossed = new Set<Node>([...found.values()].flatMap(({ plan }) => [...(plan?.crossed.keys() ?? [])]));
  // A loop that has no exit of its own is no site, unless another's passes through it.
  return [...found.values()].filter(({ node, plan }) => !plan || plan.exits.length > 0 || crossed.has(node));
}

/** The innermost `catchTag` in whose body this is written. */
function catchAround(node: Node, tree: Tree): CallExpression | undefined {
  for (; node !== tree.program; node = tree.parentOf(node)) {
    const call = tree.parentOf(node);
    const isLast = call.type === "CallExpression" && call.arguments.at(-1) === node;
    if (isLast && tree.exportOf(call.callee) === "catchTag") return call;
  }
  return undefined;
}

function planFrame(call: CallExpression, tree: Tree, isCompiled: IsCompiled): Frame {
  const body = bodyOf(call);
  const iteration = iterationOver(body, tree);
  if (!iteration || !isFunction(unwrapped(call.arguments[0] as Node))) throw new LeftAlone(NOT_WRITTEN_HERE);
  const exits = (body.params.length > 0 ? usesOfParameter(body, "exit", tree) : []).map((use) => exitCallAt(use, tree));
  return routed({ form: iteration.form, call, exits }, body, tree, isCompiled);
}

function bodyOf(call: CallExpression): AnyFunction {
  const body = call.arguments.map(unwrapped).at(-1);
  if (!isPlainFunction(body)) throw new LeftAlone(NOT_WRITTEN_HERE);
  if (body.type !== "ArrowFunctionExpression" && (body.id || contains(body, isArguments))) {
    throw new LeftAlone("its body has a name or uses arguments; make it an arrow function");
  }
  return body;
}

/** Follows each exit out to `body`. */
function routed(
  site: Pick<Frame, "form" | "call" | "exits">,
  body: AnyFunction,
  tree: Tree,
  isCompiled: IsCompiled,
): Frame {
  const frame = {
    ...site,
    crossed: new Map<CallExpression, Iteration>(),
    statements: new Set<ExpressionStatement>(),
    awaited: new Set<CallExpression>(),
  };
  for (const exit of site.exits) {
    for (let passing: Iteration | undefined; ; ) {
      const { statement, block } = wayOut(passing?.call ?? exit, tree);
      if (statement) frame.statements.add(statement);
      else if (passing && passing.form !== "times") {
        // What it returns may be a promise, which would keep this frame or the next alive.
        const isOwn = block === body && passing.form === "method" && !site.form.startsWith("loop");
        if (isOwn) frame.awaited.add(passing.call);
        else if (passing.form !== "method" || FRAMES.has(iterationOver(block, tree)?.form ?? "")) {
          throw new LeftAlone("its exit is in a loop whose result is returned; make that loop a statement");
        }
      }
      if (block === body) break;
      passing = crossingOf(block, tree, isCompiled);
      if (frame.crossed.has(passing.call)) break;
      frame.crossed.set(passing.call, passing);
    }
  }
  return frame;
}

function isArguments(node: Node): boolean {
  return node.type === "Identifier" && node.name === "arguments";
}

function exitCallAt(use: Node, tree: Tree): CallExpression {
  const call = callOn(use, tree);
  if (!call || call.optional) throw new LeftAlone("its exit is kept or passed on; only call it");
  return call;
}

function crossingOf(block: AnyFunction, tree: Tree, isCompiled: IsCompiled): Iteration {
  const iteration = isPlainFunction(block) && !block.id ? iterationOver(block, tree) : undefined;
  if (!iteration || (iteration.form === "method" && iteration.isOptional)) {
    throw new LeftAlone(
      "its exit is called in a block that is not of loop, loopWhile, times, each, eachWithIndex or forEach",
    );
  }
  if (tree.isIgnored(iteration.call) || (FRAMES.has(iteration.form) && !isCompiled(iteration.call))) {
    throw new LeftAlone("its exit passes through a loop or a frame that is left alone; mend that one");
  }
  return iteration;
}

/** The function that a `return` in place of this call would leave, and the statement to put it in if it needs one. */
function wayOut(call: Node, tree: Tree): { statement: ExpressionStatement | undefined; block: AnyFunction } {
  let node = call;
  while (givesResultOf(tree.parentOf(node), node)) node = tree.parentOf(node);
  const holder = tree.parentOf(node);
  const isBody = holder.type === "ArrowFunctionExpression" && holder.body === node;
  if (!isBody && holder.type !== "ExpressionStatement" && holder.type !== "ReturnStatement") {
    throw new LeftAlone("its exit is part of a larger expression; make it a statement");
  }
  for (let parent: Node = holder; !isFunction(parent); parent = tree.parentOf(node)) {
    if (parent.type === "StaticBlock" || (parent.type === "TryStatement" && couldSwallow(parent, node))) {
      throw new LeftAlone("a catch or a finally clause could swallow its exit; move the exit out of the try");
    }
    node = parent;
  }
  return {
    statement: holder.type === "ExpressionStatement" ? holder : undefined,
    block: tree.parentOf(node) as AnyFunction,
  };
}

/** Whether `parent`, once it has evaluated `child`, has that for its own value. */
function givesResultOf(parent: Node, child: Node): boolean {
  if (parent.type === "LogicalExpression") return parent.right === child;
  if (parent.type === "ConditionalExpression") return parent.test !== child;
  return parent.type === "SequenceExpression" ? parent.expressions.at(-1) === child : isWrapper(parent);
}

function couldSwallow({ block, handler, finalizer }: Extract<Node, { type: "TryStatement" }>, part: Node): boolean {
  if (part === finalizer || (part === block && handler)) return true;
  return !!finalizer && contains(finalizer, ({ type }) => /^(Return|Break|Continue)Statement$/.test(type), isFunction);
}
