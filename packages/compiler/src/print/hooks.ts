import type { ExpressionStatement, Node } from "oxc-parser";
import { contains, isFunction, keysOf, unwrapped } from "../parse/nodes.ts";
import { Tree } from "../parse/tree.ts";

/** The text of a hook's expression, with a number wherever it names the parameter of that index. */
type Template = readonly (string | number)[];

const templates = new WeakMap<object, Template | undefined>();

/**
 * A call of an operator's hook as an expression of its own, if the hook is one that needs nothing but its arguments.
 * Each of `args` is a name, so it does not matter how often it is evaluated.
 */
export function inlined(hook: object, args: readonly string[]): string | undefined {
  if (!templates.has(hook)) templates.set(hook, templateOf(String(hook)));
  return templates
    .get(hook)
    ?.map((part) => (typeof part === "string" ? part : (args[part] ?? "undefined")))
    .join("");
}

function templateOf(text: string): Template | undefined {
  if (!text.startsWith("(") || /[\n`]/.test(text)) return undefined;
  const tree = new Tree(text, "hook.js");
  const hook = (tree.program.body[0] as ExpressionStatement).expression;
  if (hook.type !== "ArrowFunctionExpression" || !hook.expression) return undefined;
  const body = unwrapped(hook.body);
  const parameters = hook.params.map((parameter) => (parameter.type === "Identifier" ? parameter.name : undefined));
  if (parameters.includes(undefined)) return undefined;

  const parts: (string | number)[] = [];
  let from = body.start;
  const isOpen = (node: Node): boolean => {
    if (node.type !== "Identifier") return isFunction(node) || node.type === "ThisExpression";
    const { key, value, property, computed, shorthand } = keysOf(tree.parentOf(node));
    if (!computed && (property === node || (key === node && value !== node))) return false;
    const index = parameters.indexOf(node.name);
    if (index < 0) return node.name !== "undefined";
    if (node.start < from) return false;
    parts.push(text.slice(from, node.start) + (shorthand ? `${node.name}: ` : ""), index);
    from = node.end;
    return false;
  };
  if (contains(body, isOpen)) return undefined;
  parts.push(text.slice(from, body.end));
  // A hook's call may stand before `?`, or among arguments.
  return /^(Conditional|Assignment|Sequence)Expression$/.test(body.type) ? ["(", ...parts, ")"] : parts;
}
