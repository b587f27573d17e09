import { isInstance } from "../built-ins.ts";
import { ArgumentError } from "../errors/argument-error.ts";
import { isObject, isPlainObject } from "../guards.ts";
import { eqlKey } from "../protocols.ts";

/** What sort of container a value is. Only containers of one kind can be equal. */
export type Kind = "Array" | "Object" | "Map" | "Set" | "Date" | "RegExp" | `${string}Array`;

const BUILT_INS = [Map, Set, Date, RegExp];
const LONGEST_KEY_CHAIN = 1_000_000;

/** The value that `value` stands for: `undefined` for nil, its key if it has an `eqlKey` method, or else itself. */
export function contentOf(value: unknown): unknown {
  let content = value;
  for (let steps = 0; isObject(content); steps++) {
    const method = (content as { [eqlKey]?: unknown })[eqlKey];
    if (typeof method !== "function") break;
    const key: unknown = method.call(content);
    if (key === content) break;
    if (steps > LONGEST_KEY_CHAIN) throw new ArgumentError("eqlKey: the keys never end; return an array of fields");
    content = key;
  }
  return content ?? undefined;
}

/** The kind of a container, or `undefined` for an atom: a value that equals only itself. */
export function kindOf(content: unknown): Kind | undefined {
  if (typeof content !== "object" || content === null) return undefined;
  if (Array.isArray(content)) return "Array";
  if (isPlainObject(content)) return "Object";
  if (content instanceof Map) return "Map";
  if (content instanceof Set) return "Set";
  if (content instanceof Date) return "Date";
  if (content instanceof RegExp) return "RegExp";
  const Foreign = content instanceof Object ? undefined : BUILT_INS.find((Class) => isInstance(content, Class));
  if (Foreign) return Foreign.name as Kind;
  // `ArrayBuffer.isView` would deny one that is behind a proxy.
  return "BYTES_PER_ELEMENT" in content ? (content as Uint8Array)[Symbol.toStringTag] : undefined;
}

export function isUnordered(kind: Kind): boolean {
  return kind === "Object" || kind === "Map" || kind === "Set";
}

/** What a container holds: elements, or `[key, value]` entries. */
export function partsOf(container: unknown, kind: Kind): ArrayLike<unknown> {
  if (kind === "Object") return keysOf(container as object).map((key) => [key, Reflect.get(container as object, key)]);
  if (kind === "Map" || kind === "Set") return [...(container as Iterable<unknown>)];
  if (kind === "RegExp") return [(container as RegExp).source, (container as RegExp).flags];
  return kind === "Date" ? [(container as Date).getTime()] : (container as ArrayLike<unknown>);
}

/** An object's own enumerable keys, symbols included. */
export function keysOf(object: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) if (hasKey(object, symbol)) keys.push(symbol);
  return keys;
}

export function hasKey(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}
