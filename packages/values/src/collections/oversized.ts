// V8 hashes a long string by its length alone, and a bigint by its lowest 64 bits. Keys that agree in these form a
// crowd, in which a native Map or Set searches one by one.

const LONGEST_HASHED_STRING = 16_383;

/** Whether a value is a primitive that a native Map finds as `eql` would, and in constant time. */
export function isDirect(value: unknown): boolean {
  if (typeof value === "number") return true;
  if (typeof value === "string") return value.length <= LONGEST_HASHED_STRING;
  if (typeof value === "bigint") return BigInt.asIntN(64, value) === value;
  return typeof value !== "object" && typeof value !== "function";
}

/** What the engine hashes a long string or a wide bigint by; `undefined` for any other value. */
export function crowdOf(value: unknown): number | bigint | undefined {
  if (isDirect(value)) return undefined;
  return typeof value === "string" ? value.length : typeof value === "bigint" ? BigInt.asIntN(64, value) : undefined;
}

let isAnyBoxed = false;

/** Most programs never box a key, and then need not look for one. */
export function hasBoxed(): boolean {
  return isAnyBoxed;
}

/** Takes the place of a key whose crowd is full, since an object is hashed by its identity. */
export class Boxed {
  readonly key: unknown;

  constructor(key: unknown) {
    this.key = key;
    isAnyBoxed = true;
  }
}

export function unbox<K>(stored: K): K {
  return stored instanceof Boxed ? (stored.key as K) : stored;
}
