import { badType, isInstance, isPlainObject } from "@blockwise/values/internal";
import type { Hash } from "../../collections/hash.ts";
import { FORM, type Host } from "../protocol.ts";

/** What the methods of a Hash are called on. */
export type HashHost = Host & Hash<unknown, unknown>;

/** What may stand for a Hash as an argument. */
export type HashLike = ReadonlyMap<unknown, unknown> | (object & { readonly [Symbol.iterator]?: never });

export type KeyOf<Other> = Other extends ReadonlyMap<infer Key, unknown> ? Key : string;

export type ValueOf<Other> = Other extends ReadonlyMap<unknown, infer Value> ? Value : Other[keyof Other];

type Entries = Iterable<readonly [unknown, unknown]>;

export function entriesOf(method: string, other: unknown): Entries {
  if (isInstance(other, Map)) return other as Entries;
  if (isPlainObject(other)) return Object.entries(other);
  throw badType(method, "a Hash, a Map or a plain object", other);
}

export function hashOf(host: Host, entries: Entries = []): Map<unknown, unknown> {
  const hash = host[FORM].newHash();
  for (const [key, value] of entries) hash.set(key, value);
  return hash;
}
