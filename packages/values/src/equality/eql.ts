import { isObject } from "../guards.ts";
import { eqlKey } from "../protocols.ts";
import { contentOf, hasKey, isUnordered, keysOf, kindOf, partsOf } from "./content.ts";
import { hashOutsideCycles, type Visits } from "./hash.ts";
import { PairSet } from "./pair-set.ts";

type Fields = Record<PropertyKey, unknown>;

/** What one call of `eql` has learnt. A pair in `assumed` counts as equal unless a difference turns up. */
interface Walk {
  readonly assumed: PairSet;
  visits?: Visits;
}

/**
 * Whether two values are equal: by content for arrays, plain objects, maps, sets, dates, RegExps and typed arrays.
 * @ruby eql?
 * @example
 * eql([1, { a: 2 }], [1, { a: 2 }]); // => true
 * eql(1, "1"); // => false
 */
export function eql(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) && !isObject(b)) return sameAtom(a, b);
  return sameFlatArrays(a, b) ?? sameContent(a, b, { assumed: new PairSet() });
}

/** The commonest containers need no bookkeeping. For any others, nested arrays included, this gives `undefined`. */
function sameFlatArrays(a: unknown, b: unknown): boolean | undefined {
  if (!Array.isArray(a) || !Array.isArray(b) || eqlKey in a || eqlKey in b) return undefined;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    if (a[i] === b[i]) continue;
    if (isObject(a[i]) || isObject(b[i])) return undefined;
    if (!sameAtom(a[i], b[i])) return false;
  }
  return true;
}

function sameAtom(a: unknown, b: unknown): boolean {
  return (a ?? undefined) === (b ?? undefined) || Object.is(a, b);
}

/** Walks both values with a list of pending pairs in place of recursion, so that any depth will do. */
function sameContent(first: unknown, second: unknown, walk: Walk): boolean {
  const pending = [first, second];
  while (pending.length > 0) {
    const right = pending.pop();
    const left = pending.pop();
    const a = contentOf(left);
    const b = contentOf(right);
    if (sameAtom(a, b)) continue;
    const kind = kindOf(a);
    if (!kind || kind !== kindOf(b)) return false;
    if (!walk.assumed.add(left, right)) continue;

    if (kind === "Object") {
      if (!pairByKey(a as Fields, b as Fields, pending)) return false;
    } else {
      const as = partsOf(a, kind);
      const bs = partsOf(b, kind);
      if (as.length !== bs.length) return false;
      if (!(isUnordered(kind) ? pairByHash(as, bs, pending, walk) : pairByIndex(as, bs, pending))) return false;
    }
  }
  return true;
}

/** Settles a pair of primitives at once, and leaves any other for later. False means that they differ. */
function pair(a: unknown, b: unknown, pending: unknown[]): boolean {
  if (a === b) return true;
  if (!isObject(a) && !isObject(b)) return sameAtom(a, b);
  pending.push(a, b);
  return true;
}

function pairByIndex(as: ArrayLike<unknown>, bs: ArrayLike<unknown>, pending: unknown[]): boolean {
  for (let i = 0; i < as.length; i++) if (!pair(as[i], bs[i], pending)) return false;
  return true;
}

function pairByKey(a: Fields, b: Fields, pending: unknown[]): boolean {
  const keys = keysOf(a);
  const others = keysOf(b);
  if (keys.length !== others.length) return false;
  // Keys in the same order, as they mostly are, need no look-up.
  return keys.every((key, at) => (key === others[at] || hasKey(b, key)) && pair(a[key], b[key], pending));
}

function pairByHash(as: ArrayLike<unknown>, bs: ArrayLike<unknown>, pending: unknown[], walk: Walk): boolean {
  walk.visits ??= new Map();
  const unpaired = new Map<number, unknown[]>();
  for (let i = 0; i < bs.length; i++) {
    const hash = hashOutsideCycles(bs[i], walk.visits);
    const alike = unpaired.get(hash);
    if (alike) alike.push(bs[i]);
    else unpaired.set(hash, [bs[i]]);
  }
  for (let i = 0; i < as.length; i++) {
    const alike = unpaired.get(hashOutsideCycles(as[i], walk.visits)) ?? [];
    if (alike.length === 1) {
      pending.push(as[i], alike.pop());
    } else {
      const found = alike.findLastIndex((candidate) => tryPair(as[i], candidate, walk));
      if (found < 0) return false;
      alike.splice(found, 1);
    }
  }
  return true;
}

/** Tries one of several candidates, and takes back what was assumed if it is the wrong one. */
function tryPair(a: unknown, b: unknown, walk: Walk): boolean {
  const { size } = walk.assumed;
  if (sameContent(a, b, walk)) return true;
  walk.assumed.truncate(size);
  return false;
}
