import type { ArrowFunctionExpression, CallExpression, Function as FunctionNode, Node } from "oxc-parser";
import { walk } from "oxc-walker";

export type AnyFunction = ArrowFunctionExpression | FunctionNode;

export function isFunction(node: Node | undefined): node is AnyFunction {
  const type = node?.type;
  return type === "ArrowFunctionExpression" || type === "FunctionExpression" || type === "FunctionDeclaration";
}

/** A function that is neither async nor a generator. */
export function isPlainFunction(node: Node | undefined): node is AnyFunction {
  return isFunction(node) && !node.async && !node.generator;
}

/** Whether a node is only brackets or a type around its `expression`. */
export function isWrapper(node: Node): node is Node & { readonly expression: Node } {
  return /^(Parenthesized|TSAs|TSSatisfies|TSNonNull)Expression$|^TSTypeAssertion$/.test(node.type);
}

/** The fields by which a parent, of whatever kind, holds a name that is not a variable. */
export function keysOf(
  parent: Node,
): Partial<Record<"key" | "value" | "property" | "label" | "computed" | "shorthand", unknown>> {
  return parent as object;
}

export function unwrapped(node: Node): Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

export interface MethodCall {
  readonly receiver: Node;
  readonly name: string;
  /** As in `receiver?.name()`. */
  readonly isOptional: boolean;
}

export function methodCallOf({ callee, optional }: CallExpression): MethodCall | undefined {
  if (optional || callee.type !== "MemberExpression" || callee.computed) return undefined;
  if (callee.property.type !== "Identifier" || callee.object.type === "Super") return undefined;
  return { receiver: callee.object, name: callee.property.name, isOptional: callee.optional };
}

/** Whether `test` holds for a node in `root`, itself included, without looking into those that `isClosed`. */
export function contains(root: Node, test: (node: Node) => boolean, isClosed?: (node: Node) => boolean): boolean {
  let isFound = false;
  walk(root, {
    enter(node): void {
      isFound ||= test(node);
      if (isFound || (node !== root && isClosed?.(node))) this.skip();
    },
  });
  return isFound;
}
