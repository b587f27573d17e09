import { areTwins, isInstance } from "../built-ins.ts";
import { eql } from "../equality/eql.ts";
import { refuseAsync } from "../errors/arguments.ts";
import { type AnyFunction, isObject } from "../guards.ts";
import { hasMethod, matchKey } from "../protocols.ts";
import { isClass } from "./is-class.ts";
import type { Literal, Pattern } from "./pattern.ts";
import { setTest } from "./set-test.ts";

type Test = (value: unknown) => unknown;

/**
 * Whether a value fits a pattern: a RegExp, a class, a range, a Set, a predicate, or else a value to equal.
 * @ruby ===
 * @example
 * matches(/b/, "abc"); // => true
 * matches(Number, "3"); // => false
 */
export function matches<T>(pattern: Pattern<NoInfer<T>> | Literal, value: T): boolean {
  return Boolean(matcher(refuseAsync("matches", pattern))(value));
}

/** Decides once what kind of pattern this is, and returns its test. A predicate is its own test. */
export function matcher(pattern: unknown): Test {
  if (hasMethod(pattern, matchKey)) return (value) => pattern[matchKey](value);
  if (typeof pattern === "function") return isClass(pattern as Test) ? classTest(pattern as Test) : (pattern as Test);
  if (isInstance(pattern, RegExp)) return regExpTest(pattern);
  if (isInstance(pattern, Set)) return setTest(pattern);
  return (value) => eql(pattern, value);
}

function classTest(Class: AnyFunction): Test {
  if (areTwins(Array, Class)) return Array.isArray;
  if (areTwins(Object, Class)) return isObject;
  const wrapper = [Number, String, Boolean, BigInt, Symbol].find((each) => areTwins(each, Class));
  if (!wrapper) return (value) => isInstance(value, Class);
  const type = wrapper.name.toLowerCase();
  return (value) => typeof value === type || isInstance(value, wrapper);
}

function regExpTest(pattern: RegExp): Test {
  if (!pattern.global && !pattern.sticky) return (value) => typeof value === "string" && pattern.test(value);
  // `search` starts at 0 and leaves `lastIndex` as it found it.
  return (value) => typeof value === "string" && value.search(pattern) >= 0;
}
