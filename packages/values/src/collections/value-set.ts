import { kindOf } from "../equality/content.ts";
import { badArgument, requireFunction } from "../errors/arguments.ts";
import type { Nil } from "../guards.ts";
import { hasMethod } from "../protocols.ts";
import { iterableArgument } from "./iterable-argument.ts";
import { KeyIndex, storedKey } from "./key-index.ts";
import { hasEqual } from "./membership.ts";
import { isKeyedByValue, keyedByValue, originalOf } from "./original.ts";
import { isDirect } from "./oversized.ts";
import { unboxing } from "./unboxing.ts";

/** What JavaScript's set operations accept: a Set, a Map, or anything else like them. */
interface SetLike<T> {
  readonly size?: number;
  keys(): Iterator<T>;
  has(value: T): boolean;
}

// Newer engines give every Set these operations, by identity. They are defined here so that they go by `eql`.
export interface ValueSet<T> extends Set<T> {
  /**
   * The elements of either set.
   * @ruby union
   * @example
   * new ValueSet([[1]]).union(new Set([[1], [2]])); // => Set[[1], [2]]
   */
  union<U>(other: SetLike<U>): ValueSet<T | U>;
  /**
   * The elements of both sets.
   * @ruby intersection
   * @example
   * new ValueSet([[1], [2]]).intersection(new Set([[2]])); // => Set[[2]]
   */
  intersection<U>(other: SetLike<U>): ValueSet<T & U>;
  /**
   * The elements that `other` lacks.
   * @ruby difference
   * @example
   * new ValueSet([[1], [2]]).difference(new Set([[2]])); // => Set[[1]]
   */
  difference<U>(other: SetLike<U>): ValueSet<T>;
  /**
   * The elements of just one of the sets.
   * @ruby ^
   * @example
   * new ValueSet([[1], [2]]).symmetricDifference(new Set([[2], [3]])); // => Set[[1], [3]]
   */
  symmetricDifference<U>(other: SetLike<U>): ValueSet<T | U>;
  /**
   * Whether `other` has every element.
   * @ruby subset?
   * @example
   * new ValueSet([[1]]).isSubsetOf(new Set([[1], [2]])); // => true
   */
  isSubsetOf(other: SetLike<unknown>): boolean;
  /**
   * Whether this set has every element of `other`.
   * @ruby superset?
   * @example
   * new ValueSet([[1], [2]]).isSupersetOf(new Set([[1]])); // => true
   */
  isSupersetOf(other: SetLike<unknown>): boolean;
  /**
   * Whether the sets share no element.
   * @ruby disjoint?
   * @example
   * new ValueSet([[1]]).isDisjointFrom(new Set([[1]])); // => false
   */
  isDisjointFrom(other: SetLike<unknown>): boolean;
}

interface ValueSetConstructor {
  new <T = unknown>(values?: Iterable<T> | Nil): ValueSet<T>;
  readonly prototype: ValueSet<unknown>;
}

/** The native Set holds the elements, so order and size are its own. */
class IndexedSet<T> extends Set<T> implements ValueSet<T> {
  /** Made for the first element that is not direct. */
  #index: KeyIndex<T> | undefined;

  constructor(values?: Iterable<T> | Nil) {
    super();
    if (values === undefined) return;
    for (const value of iterableArgument("ValueSet", values)) this.add(value);
  }

  override has(key: T): boolean {
    return #index in this ? super.has(storedKey(this.#index, key)) : originalOf<Set<T>>(this).has(key);
  }

  override add(key: T): this {
    if (!this.#index && isDirect(key)) return super.add(key);
    this.#index ??= new KeyIndex();
    return super.add(this.#index.search(key, this));
  }

  override delete(key: T): boolean {
    return super.delete(this.#index ? this.#index.remove(key) : storedKey(undefined, key));
  }

  override clear(): void {
    this.#index = undefined;
    super.clear();
  }

  override entries(): SetIterator<[T, T]> {
    return #index in this ? unboxing(super.entries(), true) : originalOf<Set<T>>(this).entries();
  }

  override keys(): SetIterator<T> {
    return this.values();
  }

  override values(): SetIterator<T> {
    return #index in this ? unboxing(super.values()) : originalOf<Set<T>>(this).values();
  }

  override forEach(block: (value: T, key: T, set: Set<T>) => void, thisArg?: unknown): void {
    requireFunction("forEach", block);
    for (const key of this.keys()) block.call(thisArg, key, key, this);
  }

  union<U>(other: SetLike<U>): ValueSet<T | U> {
    return new ValueSet([...this, ...operand("union", other).members]);
  }

  intersection<U>(other: SetLike<U>): ValueSet<T & U> {
    return new ValueSet(shared(this, operand<unknown>("intersection", other)) as Iterable<T & U>);
  }

  difference<U>(other: SetLike<U>): ValueSet<T> {
    const result = new ValueSet(this);
    for (const value of shared(this, operand<unknown>("difference", other))) result.delete(value as T);
    return result;
  }

  symmetricDifference<U>(other: SetLike<U>): ValueSet<T | U> {
    const result = new ValueSet<T | U>(this);
    for (const value of operand("symmetricDifference", other).members) {
      if (this.has(value as unknown as T)) result.delete(value);
      else result.add(value);
    }
    return result;
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    const { size, has } = operand("isSubsetOf", other);
    return this.size <= size && every(this, has);
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    const { size, members } = operand("isSupersetOf", other);
    // A native Set may be the larger only because it holds equal members.
    const mayFit = this.size >= size || (kindOf(other) === "Set" && !isKeyedByValue(other));
    return mayFit && every(members, (value) => this.has(value as T));
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return every(shared(this, operand("isDisjointFrom", other)), () => false);
  }
}

/** The other set of an operation. */
interface Operand<T> {
  readonly size: number;
  readonly members: Iterable<T>;
  has(value: unknown): boolean;
}

function operand<T>(method: string, other: SetLike<T>): Operand<T> {
  // An array has `keys()` too, but they are its indexes.
  if (!hasMethod(other, "keys") || !hasMethod(other, "has")) throw badArgument(method, "a set", other);
  const { size } = other;
  const members = { [Symbol.iterator]: () => (other as SetLike<T>).keys() };
  if (typeof size !== "number" || !(size >= 0)) return operand(method, new ValueSet(members));
  let byValue: ValueSet<unknown> | undefined;
  const search = (container: unknown): boolean => {
    byValue ??= new ValueSet(size < Infinity ? members : []);
    return byValue.has(container);
  };
  return { size, members, has: (value) => hasEqual(other, value, search) };
}

/** The members of both. As in JavaScript's own operations, the smaller is read, and gives the order. */
function* shared(set: Set<unknown>, other: Operand<unknown>): Iterable<unknown> {
  const [read, asked] = set.size <= other.size ? [set, other] : [other.members, set];
  for (const value of read) if (asked.has(value)) yield value;
}

function every<T>(values: Iterable<T>, test: (value: T) => boolean): boolean {
  for (const value of values) if (!test(value)) return false;
  return true;
}

/**
 * A `Set` whose elements are compared with `eql`.
 * @ruby Set
 * @example
 * new ValueSet([[1, 2], [1, 2], [2, 1]]); // => Set[[1, 2], [2, 1]]
 */
export const ValueSet: ValueSetConstructor = /* @__PURE__ */ keyedByValue(IndexedSet, "ValueSet", "values");

/** Adds `value`, and tells whether it was new. */
export function addNew<T>(set: ValueSet<T>, value: T): boolean {
  const { size } = set;
  return set.add(value).size > size;
}
