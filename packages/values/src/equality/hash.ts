import { isObject } from "../guards.ts";
import { contentOf, isUnordered, type Kind, kindOf, partsOf } from "./content.ts";
import { hashAtom, mix } from "./hash-atom.ts";

/** A container being hashed, or already hashed. */
interface Visit {
  readonly parts: ArrayLike<unknown>;
  readonly unordered: boolean;
  next: number;
  hash: number;
  finished: boolean;
  /** Whether it leads into a cycle. */
  endless: boolean;
}

/** The containers met so far, so that one that is shared is hashed once. */
export type Visits = Map<unknown, Visit>;

const ARRAY_START = 0x2545f491;
const ENDLESS_PART = 0x1b873593;

/** A hash of all of a value's content. Values that are `eql` hash alike. */
export function hashOf(content: unknown): number {
  return (Array.isArray(content) ? hashFlatArray(content) : undefined) ?? hashNested(content);
}

/** The commonest key needs no bookkeeping. This gives what `hashNested` would, or `undefined` if the array is nested. */
function hashFlatArray(array: readonly unknown[]): number | undefined {
  let hash = ARRAY_START;
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (isObject(element)) return undefined;
    hash = mix(hash, hashAtom(element));
  }
  return mix(hash, array.length);
}

function hashNested(content: unknown): number {
  const visits: Visits = new Map();
  let hash = hashOutsideCycles(content, visits);
  if (!visits.get(content)?.endless) return hash;
  // Equal cycles may be unrolled to different lengths, but they pass through the same set of contents.
  const contents = new Set<number>();
  for (const visit of visits.values()) if (visit.endless) contents.add(visit.hash);
  for (const each of contents) hash = (hash + mix(each, 1)) | 0;
  return hash;
}

/** A hash in which every part that leads into a cycle counts the same, so that where a cycle is entered cannot matter. */
export function hashOutsideCycles(value: unknown, visits: Visits): number {
  const path: Visit[] = [];

  /** An atom's hash, or a container's visit, which is begun if it is new. */
  const reach = (part: unknown): number | Visit => {
    if (!isObject(part)) return hashAtom(part);
    let visit = visits.get(part);
    if (visit) return visit;
    const content = contentOf(part);
    const kind = kindOf(content);
    if (!kind) return hashAtom(content);
    visit = begin(content, kind);
    visits.set(part, visit);
    path.push(visit);
    return visit;
  };

  const root = reach(value);
  for (let visit = path.at(-1); visit; visit = path.at(-1)) {
    if (visit.next < visit.parts.length) {
      const depth = path.length;
      const part = reach(visit.parts[visit.next++]);
      if (path.length === depth) absorb(visit, part);
    } else {
      visit.hash = mix(visit.hash, visit.parts.length);
      visit.finished = true;
      path.pop();
      const parent = path.at(-1);
      if (parent) absorb(parent, visit);
    }
  }
  return typeof root === "number" ? root : root.hash;
}

function begin(content: unknown, kind: Kind): Visit {
  const hash = kind === "Array" ? ARRAY_START : hashAtom(kind);
  const parts = partsOf(content, kind);
  return { parts, unordered: isUnordered(kind), next: 0, hash, finished: false, endless: false };
}

function absorb(visit: Visit, part: number | Visit): void {
  let hash = ENDLESS_PART;
  if (typeof part === "number") hash = part;
  else if (part.finished && !part.endless) hash = part.hash;
  else visit.endless = true;
  visit.hash = visit.unordered ? (visit.hash + mix(hash, 1)) | 0 : mix(visit.hash, hash);
}
