import { contentOf, kindOf } from "../equality/content.ts";

const LONGEST_TUPLE = 3;
/** V8 hashes a longer string by its length alone. */
const LONGEST_STRING = 16_383;

type Level = Map<unknown, unknown>;

/** The atoms that a short, flat array stands for, or `undefined` if `content` is anything else. */
export function asTuple(content: unknown): readonly unknown[] | undefined {
  if (!Array.isArray(content) || content.length === 0 || content.length > LONGEST_TUPLE) return undefined;
  for (let i = 0; i < content.length; i++) {
    const element = content[i];
    if (typeof element === "number" || (typeof element === "string" && element.length <= LONGEST_STRING)) continue;
    const atoms = Array.from(content, contentOf);
    return atoms.every(isShortAtom) ? atoms : undefined;
  }
  return content;
}

function isShortAtom(content: unknown): boolean {
  return typeof content === "string" ? content.length <= LONGEST_STRING : !kindOf(content);
}

/** Values by tuple, in one native Map per element. The engine remembers a string's hash, so this beats hashing. */
export class TupleTrie<V> {
  /** By length, so that no tuple ends where another goes on. */
  readonly #roots: (Level | undefined)[] = [];

  get(tuple: readonly unknown[]): V | undefined {
    let found: unknown = this.#roots[tuple.length - 1];
    for (let i = 0; i < tuple.length && found !== undefined; i++) found = (found as Level).get(tuple[i]);
    return found as V | undefined;
  }

  set(tuple: readonly unknown[], value: V): void {
    const last = tuple.length - 1;
    this.#roots[last] ??= new Map();
    let level = this.#roots[last];
    for (let i = 0; i < last; i++) {
      let next = level.get(tuple[i]) as Level | undefined;
      if (!next) {
        next = new Map();
        level.set(tuple[i], next);
      }
      level = next;
    }
    level.set(tuple[last], value);
  }

  delete(tuple: readonly unknown[]): void {
    const root = this.#roots[tuple.length - 1];
    if (root) prune(root, tuple);
  }
}

/** Removes the end of a path, and each level that this leaves empty. */
function prune(level: Level, [first, ...rest]: readonly unknown[]): void {
  const next = rest.length > 0 ? (level.get(first) as Level | undefined) : undefined;
  if (next) prune(next, rest);
  if (!next?.size) level.delete(first);
}
