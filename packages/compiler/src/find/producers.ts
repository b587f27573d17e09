import type { CallExpression, Class, MethodDefinition, Node } from "oxc-parser";
import { type AnyFunction, contains, isFunction, isPlainFunction, unwrapped } from "../parse/nodes.ts";
import type { Tree } from "../parse/tree.ts";
import { callOn, type Iteration, iterationOver, usesOfParameter } from "./iteration.ts";
import { examine, type Found, LeftAlone } from "./site.ts";

/** A function that can have a generator twin. */
export interface Producer {
  readonly body: AnyFunction;
  /** Set if it is a class's `each`, and not the block of `enumerator`. */
  readonly method: MethodDefinition | undefined;
  /** The name of its yielder or its block. */
  readonly yielder: string;
  readonly yields: readonly CallExpression[];
  /** Calls such as `this.left.each(block)`. */
  readonly forwards: readonly Iteration[];
  /** The blocks that it yields in, which become generators too. */
  readonly blocks: ReadonlyMap<AnyFunction, Iteration>;
}

/** A twin copies the twins inside it, so each level of nesting doubles the text. */
const MOST_NESTED = 2;

export function findProducers(tree: Tree): Found<Producer>[] {
  const blocks = tree.calls.filter(
    (call) => tree.exportOf(call.callee) === "enumerator" && !isGenerator(call.arguments[0]),
  );
  const methods = tree.classes
    .filter((each) => isEnumerable(each, tree))
    .flatMap((each) => each.body.body.findLast(isEach) ?? []);
  const innermostFirst = [...blocks, ...methods].sort((a, b) => b.start - a.start);
  const nesting = new Map<Node, number>();
  return innermostFirst.map((node) =>
    examine(tree, "producer", node, () => {
      const height = (nesting.get(node) ?? 0) + 1;
      if (height > MOST_NESTED) throw new LeftAlone("producers are nested too deeply in it; move one to a function");
      const producer = planProducer(node, tree);
      for (
        let outer: Node = node;
        outer !== tree.program && (nesting.get(outer) ?? 0) < height;
        outer = tree.parentOf(outer)
      ) {
        nesting.set(outer, height);
      }
      return producer;
    }),
  );
}

function isGenerator(node: Node | undefined): boolean {
  return isFunction(node) && node.generator;
}

function isEach(member: Node): member is MethodDefinition {
  if (member.type !== "MethodDefinition" || member.static || member.computed || member.kind !== "method") return false;
  return member.key.type === "Identifier" && member.key.name === "each" && member.value.body !== null;
}

/** Whether a class extends Enumerable, perhaps by way of others in the file. */
function isEnumerable(start: Class, tree: Tree): boolean {
  const ancestors = new Set([start]);
  for (const { superClass } of ancestors) {
    const parent = superClass && unwrapped(superClass);
    if (!parent) return false;
    if (parent.type === "CallExpression") return tree.exportOf(parent.callee) === "withEnumerable";
    if (tree.exportOf(parent) === "Enumerable") return true;
    const binding = tree.bindingOf(parent);
    const declaration = binding && tree.parentOf(binding.node);
    if (declaration?.type === "ClassDeclaration") ancestors.add(declaration);
  }
  return false;
}

function planProducer(node: CallExpression | MethodDefinition, tree: Tree): Producer {
  const method = node.type === "MethodDefinition" ? node : undefined;
  const body = method ? method.value : (node as CallExpression).arguments.map(unwrapped)[0];
  if (!isPlainFunction(body) || body.id || method?.decorators.length) {
    throw new LeftAlone("it must be written here, as a plain function with no name of its own and no decorator");
  }
  if (!method && asksToReadAhead((node as CallExpression).arguments[1])) {
    throw new LeftAlone("its options ask it to read ahead; leave readAhead and replay out");
  }
  if (usesOwn(body, (inner) => inner.type === "Super" || isImplicit(inner))) {
    throw new LeftAlone("it uses super, arguments or new.target, which a twin cannot share");
  }
  const role = method ? "block" : "yielder";
  const uses = usesOfParameter(body, role, tree);
  const [yields, forwards]: [CallExpression[], Iteration[]] = [[], []];
  for (const use of uses) {
    const emitter = method ? use : yieldOf(use, tree);
    const call = emitter && callOn(emitter, tree);
    const forward = emitter && iterationOver(emitter, tree);
    if (call && isPlainYield(call, tree)) yields.push(call);
    else if (forward?.form === "method" || forward?.form === "times") forwards.push(forward);
    else if (!isOnlyTested(use, tree))
      throw new LeftAlone(`its ${role} escapes; only call it, with one value, or hand it to an each`);
  }
  const blocks = new Map<AnyFunction, Iteration>();
  for (const call of [...yields, ...forwards.map((forward) => forward.call)]) {
    for (let block = functionAround(call, tree); block !== body && !blocks.has(block); ) {
      const iteration = pausableIteration(block, tree);
      blocks.set(block, iteration);
      block = functionAround(iteration.call, tree);
    }
  }
  return { body, method, yielder: (body.params[0] as { name: string }).name, yields, forwards, blocks };
}

function asksToReadAhead(options: Node | undefined): boolean {
  const isOne = (property: Node): boolean =>
    property.type === "Property" &&
    property.key.type === "Identifier" &&
    /^(readAhead|replay)$/.test(property.key.name);
  return options?.type === "ObjectExpression" && options.properties.some(isOne);
}

/** Whether `test` holds for a node that has the function's own `this`, or the one that it borrows. */
export function usesOwn(block: AnyFunction, test: (node: Node) => boolean): boolean {
  return contains(block, test, (node) => isFunction(node) && node.type !== "ArrowFunctionExpression");
}

export function isThis(node: Node): boolean {
  return node.type === "ThisExpression" || (node.type === "JSXIdentifier" && node.name === "this");
}

function isImplicit(node: Node): boolean {
  return node.type === "MetaProperty"
    ? node.meta.name === "new"
    : node.type === "Identifier" && node.name === "arguments";
}

/** The `yielder.yield` that a use of the yielder is part of. */
function yieldOf(use: Node, tree: Tree): Node | undefined {
  const member = tree.parentOf(use);
  if (member.type !== "MemberExpression" || member.computed || member.optional) return undefined;
  return member.property.type === "Identifier" && member.property.name === "yield" ? member : undefined;
}

function isPlainYield(call: CallExpression, tree: Tree): boolean {
  const isWhole = !call.optional || tree.parentOf(call).type === "ChainExpression";
  return isWhole && call.arguments.length <= 1 && call.arguments[0]?.type !== "SpreadElement";
}

/** As in `if (!block) return enumFor(this)`. */
function isOnlyTested(use: Node, tree: Tree): boolean {
  const parent = tree.parentOf(use);
  if (parent.type === "UnaryExpression") return parent.operator === "!" || parent.operator === "typeof";
  if (parent.type === "IfStatement" || parent.type === "ConditionalExpression") return parent.test === use;
  if (parent.type !== "BinaryExpression" || (!parent.operator.endsWith("==") && parent.operator !== "!=")) return false;
  return /^(undefined|null)$/.test(tree.code.slice(parent.right.start, parent.right.end));
}

/** The function in whose body a `yield` would stand. */
function functionAround(node: Node, tree: Tree): AnyFunction {
  for (; ; node = tree.parentOf(node)) {
    const parent = tree.parentOf(node);
    if (isFunction(parent) && parent.body === node) return parent;
    if (isFunction(parent) || parent.type === "ClassBody")
      throw new LeftAlone("it yields in a parameter or a class's field");
  }
}

function pausableIteration(block: AnyFunction, tree: Tree): Iteration {
  const iteration = isPlainFunction(block) && !block.id ? iterationOver(block, tree) : undefined;
  const isLoopWhile = iteration?.form === "loopWhile";
  if (!iteration || /able$/.test(iteration.form) || (isLoopWhile && !isPlainFunction(iteration.call.arguments[0]))) {
    throw new LeftAlone("it yields in a block that is not of loop, loopWhile, times, each, eachWithIndex or forEach");
  }
  // As a generator, an arrow function would have `arguments` of its own, and any other would miss its caller's `this`.
  if (usesOwn(block, block.type === "ArrowFunctionExpression" ? isImplicit : isThis)) {
    throw new LeftAlone("it yields in a block that uses arguments, or a this of its own; pass that in a variable");
  }
  return iteration;
}
