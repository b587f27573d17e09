import { isDeepStrictEqual, inspect as nodeInspect } from "node:util";
import { runInNewContext as foreign } from "node:vm";
import { compare, eql, inspect, matches, ValueMap, ValueSet } from "@blockwise/values";
import { matcher } from "@blockwise/values/internal";
import { describe, expect, test } from "vitest";

const local = (source) => new Function(`return ${source}`)();

/** As a reactive store does: built-in methods and getters run on the target, and any others on the proxy. */
function reactive(value) {
  const get = (target, key) => {
    const member = target[key];
    return typeof member === "function" && !/constructor|getOrInsert/.test(String(key)) ? member.bind(target) : member;
  };
  return new Proxy(value, { get });
}

describe.each([
  ["from another realm", (source) => foreign(`(${source})`)],
  ["behind a proxy", (source) => reactive(local(source))],
])("a value %s", (_, make) => {
  test.each([
    ["new Date(5)", "new Date(6)"],
    ["new Map([[[1], 2]])", "new Map([[[1], 3]])"],
    ["new (class extends Set {})([[1]])", "new Set([[2]])"],
    ["/a/i", "/a/"],
    ["new Uint8Array([1])", "new Int8Array([1])"],
    ["{ a: [1] }", "{ a: [2] }"],
  ])("%s is equal, keyed and shown as ours is", (source, other) => {
    expect([eql(make(source), local(source)), eql(make(source), local(other))]).toEqual([true, false]);
    expect(new ValueSet([make(source), local(source), make(other)]).size).toBe(2);
    expect(inspect(make(source))).toBe(inspect(local(source)));
  });

  test("is ordered, and matches and is matched", () => {
    expect(compare(make("new Date(5)"), new Date(6))).toBe(-1);
    expect([matches(make("/a/g"), "ba"), matches(make("new Set([[1]])"), [1])]).toEqual([true, true]);
    const error = make("new TypeError('no')");
    expect([Error, TypeError, RangeError].map((Class) => matches(Class, error))).toEqual([true, true, false]);
    expect([inspect(error), matches(Promise, make("Promise.resolve()"))]).toEqual(["#<TypeError: no>", true]);
  });
});

test("built-in classes of another realm are patterns, and their namesakes are not", () => {
  const pairs = [
    ["Number", 1],
    ["Array", []],
    ["Object", {}],
    ["Date", new Date()],
  ];
  for (const [name, value] of pairs)
    expect([matches(foreign(name), value), matches(foreign(name), "")]).toEqual([true, false]);
  expect(matches(Map, foreign("new (class Map {})()"))).toBe(false);
  expect(() => compare(foreign("new (class Point {})()"), 1)).toThrow("#<Point>");
});

test("a record over an empty prototype is plain, and one that inherits data is not", () => {
  const over = (prototype) => Object.assign(Object.create(prototype), { a: 1 });
  expect([eql(over(Object.create(null)), { a: 1 }), eql(over(over(null)), { a: 1 })]).toEqual([true, false]);
});

test("an async function is no pattern", () => {
  expect(() => matches(async () => false, 1)).toThrow(TypeError);
});

test.each([3, 3000])("a Set of %i as a pattern follows its changes", (size) => {
  const members = Array.from({ length: size }, (_, n) => [n]);
  const set = new Set(members);
  const has = matcher(set);
  expect([has([1]), has(["new"])]).toEqual([true, false]);
  set.add(["new"]);
  expect(has(["new"])).toBe(true);
  set.delete(members[1]);
  set.add(["swapped"]);
  expect([has([1]), has(["swapped"])]).toEqual([false, true]);
  set.delete(members[0]);
  set.add(["slid"]);
  expect(has(["slid"])).toBe(true);
  set.delete(members[2]);
  set.add(["late"]);
  expect(Array.from({ length: Math.ceil(size / 256) }, () => has(["late"])).at(-1)).toBe(true);
});

test.each([
  ["long strings", (n) => String(n).padStart(17_000, "x")],
  ["wide bigints", (n) => BigInt(n + 1) << 64n],
])("%s are keys like any other, though few are left to the engine's hash", (_, make) => {
  const keys = Array.from({ length: 100 }, (_, n) => make(n));
  const [map, set] = [new ValueMap(), new ValueSet([...keys, ...keys])];
  const early = map.keys();
  for (const [n, key] of keys.entries()) map.set(key, n);
  const visited = [];
  map.forEach((_, key) => void visited.push(key));
  for (const read of [early, set, visited, new Map(map).keys(), new Map(set.entries()).values()])
    expect(eql([...read], keys)).toBe(true);
  expect([map.get(make(99)), map.delete(make(99)), map.has(make(99)), map.size]).toEqual([99, true, false, 99]);
  expect(keys.filter((key) => Set.prototype.has.call(set, key))).toHaveLength(32);
});

describe("ValueSet's operations, as in ES2025", () => {
  const unread = () => expect.unreachable();

  test("ask a set that is no smaller, and never read it", () => {
    const [set, evens] = [new ValueSet([1, 2]), { size: Infinity, has: (n) => n % 2 === 0, keys: unread }];
    expect([[...set.intersection(evens)], [...set.difference(evens)]]).toEqual([[2], [1]]);
    expect([set.isSubsetOf(evens), set.isSupersetOf(evens), set.isDisjointFrom(evens)]).toEqual([false, false, false]);
  });

  test("read a smaller one, in its order", () => {
    expect([...new ValueSet([1, 2, 3]).intersection({ size: 2, has: unread, keys: () => [3, 1].values() })]).toEqual([
      3, 1,
    ]);
  });
});

describe("a ValueMap", () => {
  const make = (value = 1) => new ValueMap([[[0], value]]);

  test("is compared and cloned as a Map is", () => {
    expect([isDeepStrictEqual(make(), make()), isDeepStrictEqual(make(), make(2))]).toEqual([true, false]);
    expect(structuredClone(make())).toStrictEqual(new Map([[[0], 1]]));
  });

  test("can be read through a copy of its properties, such as Jest prints", () => {
    const map = make();
    const copy = Object.create(ValueMap.prototype);
    for (const key of [...Reflect.ownKeys(ValueMap.prototype), "size"])
      Object.defineProperty(copy, key, { value: map[key] });
    expect([[...copy], copy.get([0])]).toEqual([[[[0], 1]], 1]);
  });

  test("can have a subclass whose get has a default, also behind a proxy", () => {
    class Groups extends ValueMap {
      get(key) {
        return this.getOrInsertComputed(key, () => []);
      }
    }
    const groups = new Groups();
    groups.get([1]).push("a");
    reactive(groups).getOrInsert([1], []).push("b");
    expect([[...groups], groups instanceof Map, make() instanceof Groups]).toEqual([[[[1], ["a", "b"]]], true, false]);
  });

  test("has iterators that pass on an error, outlast a loop, and print", () => {
    const delegating = (function* () {
      yield* make();
    })();
    delegating.next();
    expect(() => delegating.throw(new RangeError("mine"))).toThrow(RangeError);
    const keys = new ValueSet([1, 2]).keys();
    const [first] = keys;
    expect([first, nodeInspect(keys), [...keys]]).toEqual([1, "[Set Iterator] { 2 }", [2]]);
  });
});
