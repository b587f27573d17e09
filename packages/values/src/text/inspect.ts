import { contentOf } from "../equality/content.ts";
import { isObject } from "../guards.ts";
import { hasMethod, inspectsAsKey } from "../protocols.ts";
import { className, type Layout, layoutOf } from "./layout.ts";

const BRIEF_LENGTH = 80;

/** One piece of writing. An object's own `inspect()` may call ours, and that call is part of the same piece. */
interface Writing {
  /** Writing may stop once the text is longer than this. */
  readonly limit: number;
  /** The objects that have been opened and not yet closed; to meet one again is a cycle. */
  readonly open: Set<unknown>;
}

let current: Writing | undefined;

/**
 * A value as Ruby would show it, or as its own `inspect()` method does.
 * @ruby inspect
 * @example
 * inspect([1, undefined, { a: true }]); // => "[1, nil, {a: true}]"
 */
export function inspect(value: unknown): string {
  return write(value, current ?? { limit: Number.POSITIVE_INFINITY, open: new Set() });
}

/** `inspect` for error messages: cut short without reading the rest, and never an error of its own. */
export function brief(value: unknown): string {
  try {
    const text = write(value, { limit: BRIEF_LENGTH, open: new Set(current?.open) });
    if (text.length <= BRIEF_LENGTH) return text;
    return `${text.slice(0, BRIEF_LENGTH - 3).replace(/\p{Cs}$/u, "")}...`;
  } catch {
    return `#<${typeof value}>`;
  }
}

/** Keeps its own stack, so that any depth will do. */
function write(root: unknown, writing: Writing): string {
  const { limit, open } = writing;
  const path: { readonly container: unknown; readonly layout: Layout }[] = [];

  const begin = (value: unknown): string => {
    const showsKey = isObject(value) && Reflect.get(value, inspectsAsKey) === true;
    if (!showsKey && hasMethod(value, "inspect") && !open.has(value)) return ownText(value, writing);
    const layout = layoutOf(showsKey ? contentOf(value) : value, limit);
    if (typeof layout === "string") return layout;
    if (open.has(value)) return `${layout.open}${layout.close === ">" ? " " : ""}...${layout.close}`;
    open.add(value);
    path.push({ container: value, layout });
    return layout.open;
  };

  try {
    let text = begin(root);
    for (let top = path.at(-1); top && text.length <= limit; top = path.at(-1)) {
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

function ownText(object: { inspect(): unknown }, writing: Writing): string {
  const outer = current;
  current = writing;
  writing.open.add(object);
  try {
    const text = object.inspect();
    return typeof text === "string" ? text : `#<${className(object)}>`;
  } finally {
    writing.open.delete(object);
    current = outer;
  }
}
