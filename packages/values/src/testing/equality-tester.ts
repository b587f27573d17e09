import { brandTest } from "../brand.ts";
import { isKeyedByValue } from "../collections/original.ts";
import { contentOf, kindOf } from "../equality/content.ts";
import { eql } from "../equality/eql.ts";
import { isObject } from "../guards.ts";
import { inspectsAsKey } from "../protocols.ts";

/** What Jest and Vitest give a tester as `this`. */
interface TesterContext<Tester> {
  equals(a: unknown, b: unknown, testers: Tester[], isStrict: boolean): boolean;
}

/** The pairs being compared. A runner's `equals` starts afresh, and would not notice a cycle through a collection. */
const open: (readonly [unknown, unknown])[] = [];

/**
 * For `expect.addEqualityTesters` in Vitest and Jest: a List equals an array, a Hash a Map, and no enumerator is read.
 * @example
 * const runner = { equals: eql };
 * equalityTester.call(runner, from([2, 1]).sort(), [1, 2], []); // => true
 */
export function equalityTester<Tester>(
  this: TesterContext<Tester>,
  a: unknown,
  b: unknown,
  testers: Tester[],
): boolean | undefined {
  if (!isObject(a) || !isObject(b)) return undefined;
  if (isEnumerator(a) || isEnumerator(b)) {
    // A plain object may be the pattern of `toMatchObject`, which reads only the properties that it names.
    return kindOf(b) === "Object" && has(testers, "subsetEquality") ? undefined : eql(a, b);
  }
  if (!isCollection(a) && !isCollection(b)) return undefined;
  const [left, right] = [asNative(a), asNative(b)];
  if (!left || !right) return undefined;
  if (open.some(([x, y]) => x === a && y === b)) return true;
  open.push([a, b]);
  try {
    // A tester is not told that it serves `toStrictEqual`, but only that matcher brings this one along.
    return kindOf(left) === kindOf(right) && this.equals(left, right, testers, has(testers, "typeEquality"));
  } finally {
    open.pop();
  }
}

function has(testers: readonly unknown[], name: string): boolean {
  return testers.some((tester) => (tester as { name: string }).name.includes(name));
}

/** It may be endless, or have side effects. */
function isEnumerator(value: object): boolean {
  return ["Enumerator", "AsyncEnumerator"].some((name) => brandTest(name)(value));
}

function isCollection(value: object): boolean {
  return inspectsAsKey in value || isKeyedByValue(value);
}

function asNative(value: object): object | undefined {
  const content = inspectsAsKey in value ? contentOf(value) : value;
  const kind = kindOf(content);
  if (kind === "Map") return new Map(content as Map<unknown, unknown>);
  if (kind === "Set") return new Set(content as Set<unknown>);
  return kind === "Array" ? (content as unknown[]) : undefined;
}
