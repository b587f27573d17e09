import type { Node } from "oxc-parser";
import { type AnyFunction, isFunction, isPlainFunction, unwrapped } from "../parse/nodes.ts";
import type { Tree } from "../parse/tree.ts";
import { isInert, isPure } from "./effects.ts";

/** An argument in a chain, and what the compiler can tell of it. */
export interface Argument {
  readonly node: Node;
  /** Values to try the method with. Any that is not `isKnown` may be something else again when the program runs. */
  readonly guesses: readonly unknown[];
  readonly isKnown: boolean;
  /** The function, if it is written here. */
  readonly block?: AnyFunction | undefined;
  /** It is a function that calls nothing and assigns nothing. */
  readonly isPure?: boolean;
  readonly isInert: boolean;
}

const CONVERTERS = new Map<string, unknown>(Object.entries({ Boolean, Number, String }));

export function argumentOf(node: Node, tree: Tree): Argument {
  const value = unwrapped(node);
  const known = (...guesses: unknown[]): Argument => ({ node, guesses, isKnown: true, isInert: true });
  const unknown = (...guesses: unknown[]): Argument => ({ node, guesses, isKnown: false, isInert: isInert(value) });

  const block = functionOf(value, tree);
  if (block?.async) return unknown(async () => {});
  if (block?.generator) return unknown(function* () {});
  if (block) {
    // Used as a pattern, a `function` may turn out to be a class.
    const guesses = block.type === "ArrowFunctionExpression" ? known(() => {}) : known(() => {}, class {});
    return { ...guesses, block: block === value ? block : undefined, isPure: isPure(block) };
  }
  if (value.type === "Literal") return "regex" in value ? unknown(/./) : known(value.value);
  if (value.type === "UnaryExpression" && value.operator === "-" && value.argument.type === "Literal") {
    if (typeof value.argument.value === "number") return known(-value.argument.value);
  }
  if (value.type === "Identifier" && !tree.bindingOf(value)) {
    if (value.name === "undefined") return known(undefined);
    if (CONVERTERS.has(value.name)) return known(CONVERTERS.get(value.name));
  }
  if (value.type === "ArrayExpression") return unknown([]);
  if (value.type === "ObjectExpression") return unknown({});
  if (value.type === "TemplateLiteral") return unknown("");
  if (value.type === "BinaryExpression") return unknown(3, "");
  return unknown(() => {}, 3, [], "");
}

/** The function that an expression is, or that it names for good. */
function functionOf(value: Node, tree: Tree): AnyFunction | undefined {
  if (isFunction(value)) return value;
  const binding = tree.bindingOf(value);
  if (binding?.type === "Variable" && binding.variableNode.kind === "const") {
    const declarator = tree.parentOf(binding.node);
    const init = declarator.type === "VariableDeclarator" && declarator.id === binding.node && declarator.init;
    return init && isFunction(unwrapped(init)) ? (unwrapped(init) as AnyFunction) : undefined;
  }
  if (binding?.type !== "Function" || !isPlainFunction(binding.node) || tree.names.has("eval")) return undefined;
  // A declared function can be assigned to, but not where it is only called, passed or exported.
  const isOnlyRead = (use: Node): boolean =>
    tree.parentOf(use) === binding.node || /^(CallExpression|ExportSpecifier)$/.test(tree.parentOf(use).type);
  return tree.usesOf(binding).every(isOnlyRead) ? binding.node : undefined;
}
