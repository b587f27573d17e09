import { contentOf, kindOf } from "../equality/content.ts";
import { crowdOf, isDirect } from "./oversized.ts";

const LONGEST_TUPLE = 3;

type Level = Map<unknown, unknown>;

/** The atoms that a short, flat array stands for, or `undefined` if `content` is anything else. */
export function asTuple(content: unknown): readonly unknown[] | undefined {
  if (!Array.isArray(content) || content.length === 0 || content.length > LONGEST_TUPLE) return undefined;
  for (let i = 0; i < content.length; i++) {
    if (isDirect(content[i])) continue;
    const atoms = Array.from(content, contentOf);
    return atoms.some(needsHashing) ? undefined : atoms;
  }
  return content;
}

/** Whether a native Map would be wrong about this content, or slow. */
export function needsHashing(content: unknown): boolean {
  return (kindOf(content) ?? crowdOf(content)) !== undefined;
}

/** Keys by tuple, in one native Map per element. The engine remembers a string's hash, so this beats hashing. */
export class TupleTrie<K> {
  /** By length, so that no tuple ends where another goes on. */
  readonly #roots: (Level | undefined)[] = [];

  /** The key held for `tuple`, or else `key`, which is then held if `remember` is set. */
  search(tuple: readonly unknown[], key: K, remember: boolean): K {
    const last = tuple.length - 1;
    this.#roots[last] ??= new Map();
    let level = this.#roots[last];
    for (let i = 0; i <= last; i++) {
      let next = level.get(tuple[i]);
      if (next === undefined) {
        if (!remember) return key;
        next = i < last ? new Map() : key;
        level.set(tuple[i], next);
      }
      level = next as Level;
    }
    return level as K;
  }

  delete(tuple: readonly unknown[]): void {
    prune(this.#roots[tuple.length - 1], tuple);
  }
}

/** Removes the end of a path, and each level that this leaves empty. */
function prune(level: Level | undefined, [first, ...rest]: readonly unknown[]): void {
  const next = rest.length > 0 ? (level?.get(first) as Level | undefined) : undefined;
  if (next) prune(next, rest);
  if (!next?.size) level?.delete(first);
}
