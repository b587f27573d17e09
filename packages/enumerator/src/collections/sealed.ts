/**
 * A plan holds the unfiltered source, so it and its runs are kept in closures, which no serialiser, snapshot, deep
 * comparison or reactive store looks into and which, unlike private fields, work behind a proxy.
 */
export function sealed<Secret>(secret: Secret): () => Secret {
  return () => secret;
}

/** Keeps a value on an object where no listing of its keys or symbols that skips hidden ones will find it. */
export function hide<Value>(owner: object, key: PropertyKey, value: Value): Value {
  Object.defineProperty(owner, key, { value, configurable: true, writable: true });
  return value;
}

/** For `toJSON`. `JSON.stringify` gives a key; a test runner that only wants to print gives none, and gets a label. */
export function refuseJSON(key: unknown, label: string): string {
  if (key === undefined) return `#<${label}>`;
  throw new TypeError(`an ${label} has no JSON until it is run; write the result of toArray() instead`);
}
