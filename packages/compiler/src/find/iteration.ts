import type { CallExpression, Node } from "oxc-parser";
import { type AnyFunction, methodCallOf } from "../parse/nodes.ts";
import type { Tree } from "../parse/tree.ts";
import { LeftAlone } from "./site.ts";

/** A call that runs its last argument then and there, perhaps many times. */
export type Iteration =
  | { readonly form: "loop" | "loopWhile" | "breakable" | "returnable" | "times"; readonly call: CallExpression }
  | {
      readonly form: "method";
      readonly call: CallExpression;
      readonly receiver: Node;
      readonly name: string;
      readonly isOptional: boolean;
    };

const FORMS = { loop: 1, breakable: 1, returnable: 1, loopWhile: 2, times: 2 } as const;

/** The iteration whose block is this expression. */
export function iterationOver(block: Node, tree: Tree): Iteration | undefined {
  const argument = tree.wrapped(block);
  const call = tree.parentOf(argument);
  if (call.type !== "CallExpression" || call.arguments.at(-1) !== argument || call.optional) return undefined;
  const form = tree.exportOf(call.callee) as keyof typeof FORMS | undefined;
  if (form) {
    const fits = FORMS[form] === call.arguments.length && call.arguments[0]?.type !== "SpreadElement";
    return fits ? { form, call } : undefined;
  }
  const method = methodCallOf(call);
  if (!method || call.arguments.length > 1 || !/^(each|eachWithIndex|forEach)$/.test(method.name)) return undefined;
  // The call is taken out of any `?.` chain that it is in, which only works for the last link.
  const isCut = method.isOptional ? tree.parentOf(call).type !== "ChainExpression" : hasOptionalLink(method.receiver);
  return isCut ? undefined : { form: "method", call, ...method };
}

function hasOptionalLink(node: Node): boolean {
  if (node.type === "TSNonNullExpression") return hasOptionalLink(node.expression);
  if (node.type === "CallExpression") return node.optional || hasOptionalLink(node.callee);
  return node.type === "MemberExpression" && (node.optional || hasOptionalLink(node.object));
}

/** Where a function's first parameter is used, which `role` names in reasons. */
export function usesOfParameter(block: AnyFunction, role: string, tree: Tree): Node[] {
  const [parameter] = block.params;
  const binding = parameter?.type === "Identifier" ? tree.bindingOf(parameter) : undefined;
  // In TypeScript, the first parameter may only give the type of `this`.
  if (binding?.type !== "FunctionParam" || (parameter as { name: string }).name === "this")
    throw new LeftAlone(`its ${role} must be a plain parameter, declared once`);
  if (tree.names.has("eval")) throw new LeftAlone(`eval could reach its ${role}; move that to another file`);
  return tree.usesOf(binding);
}

/** The call whose callee is this expression. */
export function callOn(callee: Node, tree: Tree): CallExpression | undefined {
  const outer = tree.wrapped(callee);
  const call = tree.parentOf(outer);
  return call.type === "CallExpression" && call.callee === outer ? call : undefined;
}
