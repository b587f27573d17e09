import { ValueSet } from "../collections/value-set.ts";
import { contentOf, kindOf } from "../equality/content.ts";
import { eql } from "../equality/eql.ts";
import { type AnyFunction, isNil, isObject } from "../guards.ts";
import { hasMethod, matchKey } from "../protocols.ts";
import { isClass } from "./is-class.ts";
import type { Literal, Pattern } from "./pattern.ts";

type Test = (value: unknown) => unknown;

/**
 * Whether a value fits a pattern: a RegExp, a class, a range, a Set, a predicate, or else a value to equal.
 * @ruby ===
 * @example
 * matches(/b/, "abc"); // => true
 * matches(Number, "3"); // => false
 */
export function matches<T>(pattern: Pattern<NoInfer<T>> | Literal, value: T): boolean {
  return Boolean(matcher(pattern)(value));
}

/** Decides once what kind of pattern this is, and returns its test. A predicate is its own test. */
export function matcher(pattern: unknown): Test {
  if (hasMethod(pattern, matchKey)) return (value) => pattern[matchKey](value);
  if (typeof pattern === "function") return isClass(pattern as Test) ? classTest(pattern as Test) : (pattern as Test);
  if (pattern instanceof RegExp) return regExpTest(pattern);
  if (pattern instanceof Set) return setTest(pattern);
  return (value) => eql(pattern, value);
}

function classTest(Class: AnyFunction): Test {
  if (Class === Array) return Array.isArray;
  if (Class === Object) return isObject;
  if (![Number, String, Boolean, BigInt, Symbol].some((wrapper) => wrapper === Class)) {
    return (value) => value instanceof Class;
  }
  return (value) => !isNil(value) && Object(value) instanceof Class;
}

function regExpTest(pattern: RegExp): Test {
  if (!pattern.global && !pattern.sticky) return (value) => typeof value === "string" && pattern.test(value);
  // `search` starts at 0 and leaves `lastIndex` as it found it.
  return (value) => typeof value === "string" && value.search(pattern) >= 0;
}

function setTest(set: ReadonlySet<unknown>): Test {
  if (set instanceof ValueSet) return (value) => set.has(value);
  // A native Set knows its members by identity, so containers are looked up in a copy that goes by content.
  let copy: { readonly size: number; readonly members: ValueSet<unknown> } | undefined;
  return (value) => {
    if (set.has(value)) return true;
    const content = contentOf(value);
    if (!kindOf(content)) return set.has(content) || (content === undefined && set.has(null));
    if (copy?.size !== set.size) copy = { size: set.size, members: new ValueSet(set) };
    return copy.members.has(value);
  };
}
