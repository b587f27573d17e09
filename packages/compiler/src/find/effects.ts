import type { Node } from "oxc-parser";
import { type AnyFunction, contains, isFunction } from "../parse/nodes.ts";

const EFFECTS = new Set([
  "CallExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "ImportExpression",
  "JSXElement",
  "JSXFragment",
  "ClassDeclaration",
  "ClassExpression",
  "AssignmentExpression",
  "UpdateExpression",
  "AwaitExpression",
  "YieldExpression",
  // These may read an iterator that can be read only once, or assign as they go.
  "SpreadElement",
  "ForOfStatement",
  "ForInStatement",
]);

function hasEffect(node: Node): boolean {
  if (node.type === "VariableDeclarator") return contains(node.id, ({ type }) => type === "ArrayPattern");
  if (node.type === "UnaryExpression") return node.operator === "delete";
  return node.type === "VariableDeclaration" ? node.kind.includes("using") : EFFECTS.has(node.type);
}

/** Whether calling a function calls nothing and assigns nothing. */
export function isPure(block: AnyFunction): boolean {
  return !contains(block, hasEffect, isFunction);
}

/** Whether evaluating an expression calls nothing and assigns nothing. */
export function isInert(expression: Node): boolean {
  return isFunction(expression) || !contains(expression, hasEffect, isFunction);
}
