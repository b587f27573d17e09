import { brand } from "../brand.ts";
import { badArgument } from "../errors/arguments.ts";
import type { Nil } from "../guards.ts";
import { hasMethod } from "../protocols.ts";
import { iterableArgument } from "./iterable-argument.ts";
import { KeyIndex } from "./key-index.ts";

/** What JavaScript's set operations accept: a Set, a Map, or anything else like them. */
interface SetLike<T> {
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

/** The native Set holds the elements, so order, size and iteration are its own. */
class IndexedSet<T> extends Set<T> implements ValueSet<T> {
  readonly #index: KeyIndex<T> = new KeyIndex(this);

  constructor(values?: Iterable<T> | Nil) {
    super();
    if (values === undefined) return;
    for (const value of iterableArgument("ValueSet", values)) this.add(value);
  }

  override has(value: T): boolean {
    return super.has(this.#index.find(value));
  }

  override add(value: T): this {
    return super.add(this.#index.intern(value));
  }

  override delete(value: T): boolean {
    const stored = this.#index.find(value);
    this.#index.remove(stored);
    return super.delete(stored);
  }

  override clear(): void {
    this.#index.clear();
    super.clear();
  }

  union<U>(other: SetLike<U>): ValueSet<T | U> {
    return new ValueSet([...this, ...operand("union", other)]);
  }

  intersection<U>(other: SetLike<U>): ValueSet<T & U> {
    const others = operand<unknown>("intersection", other);
    return new ValueSet([...this].filter((value): value is T & U => others.has(value)));
  }

  difference<U>(other: SetLike<U>): ValueSet<T> {
    const others = operand<unknown>("difference", other);
    return new ValueSet([...this].filter((value) => !others.has(value)));
  }

  symmetricDifference<U>(other: SetLike<U>): ValueSet<T | U> {
    const others = operand("symmetricDifference", other);
    return this.difference(others).union(others.difference(this));
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.difference(operand("isSubsetOf", other)).size === 0;
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return operand("isSupersetOf", other).isSubsetOf(this);
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.intersection(operand("isDisjointFrom", other)).size === 0;
  }
}

function operand<T>(method: string, other: SetLike<T>): ValueSet<T> {
  if (other instanceof ValueSet) return other as ValueSet<T>;
  // An array has `keys()` too, but they are its indexes.
  if (!hasMethod(other, "keys") || !hasMethod(other, "has")) throw badArgument(method, "a set", other);
  return new ValueSet({ [Symbol.iterator]: () => (other as SetLike<T>).keys() });
}

/**
 * A `Set` whose elements are compared with `eql`.
 * @ruby Set
 * @example
 * new ValueSet([[1, 2], [1, 2], [2, 1]]); // => Set[[1, 2], [2, 1]]
 */
export const ValueSet: ValueSetConstructor = /* @__PURE__ */ brand(IndexedSet, "ValueSet");

/** Adds `value`, and tells whether it was new. */
export function addNew<T>(set: ValueSet<T>, value: T): boolean {
  const { size } = set;
  return set.add(value).size > size;
}
