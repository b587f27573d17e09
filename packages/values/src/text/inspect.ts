import { contentOf } from "../equality/content.ts";
import { isObject } from "../guards.ts";
import { hasMethod, inspectsAsKey } from "../protocols.ts";
import { className, type Layout, layoutOf } from "./layout.ts";

/** The objects that have been opened and not yet closed; to meet one again is a cycle. */
type Open = Set<unknown>;

/** An object's own `inspect()` may call ours, and that call is part of the same piece of writing. */
let current: Open | undefined;

/**
 * A value as Ruby would show it, or as its own `inspect()` method does.
 * @ruby inspect
 * @example
 * inspect([1, undefined, { a: true }]); // => "[1, nil, {a: true}]"
 */
export function inspect(value: unknown): string {
  return write(value, current ?? new Set());
}

/** Keeps its own stack, so that any depth will do. */
function write(root: unknown, open: Open): string {
  const path: { readonly container: unknown; readonly layout: Layout }[] = [];

  const begin = (value: unknown): string => {
    const showsKey = isObject(value) && Reflect.get(value, inspectsAsKey) === true;
    if (!showsKey && hasMethod(value, "inspect") && !open.has(value)) return ownText(value, open);
    const layout = layoutOf(showsKey ? contentOf(value) : value);
    if (typeof layout === "string") return layout;
    if (open.has(value)) return `${layout.open}${layout.close === ">" ? " " : ""}...${layout.close}`;
    open.add(value);
    path.push({ container: value, layout });
    return layout.open;
  };

  try {
    let text = begin(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const item = top.layout.items.next();
      if (item.done) {
        text += top.layout.close;
        open.delete(path.pop()?.container);
      } else {
        text += item.value[0] + begin(item.value[1]);
      }
    }
    return text;
  } finally {
    for (const { container } of path) open.delete(container);
  }
}

function ownText(object: { inspect(): unknown }, open: Open): string {
  const outer = current;
  current = open;
  open.add(object);
  try {
    const text = object.inspect();
    return typeof text === "string" ? text : `#<${className(object)}>`;
  } finally {
    open.delete(object);
    current = outer;
  }
}
