import { inspect as nodeInspect } from "node:util";
import { eqlKey, ValueMap, ValueSet } from "@blockwise/values";
import { addNew, replaceValues } from "@blockwise/values/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Box, cycle, nest, SEEDED, smallValue, spell } from "../../test/support.ts";

test("a ValueMap and a ValueSet behave as a Map keyed by each key's spelling", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom("set", "getOrInsert", "delete"), smallValue), { size: "medium" });
  const agrees = (script) => {
    const [map, set, model] = [new ValueMap(), new ValueSet(), new Map()];
    script.forEach(([step, key], n) => {
      const old = model.get(spell(key));
      expect([map.has(key), set.has(key), map.get(key)]).toEqual([!!old, !!old, old?.[1]]);
      if (step === "delete") {
        expect([map.delete(key), set.delete(key)]).toEqual(Array(2).fill(model.delete(spell(key))));
        return;
      }
      expect(addNew(set, key)).toBe(!old);
      if (step === "set") map.set(key, n);
      else expect(map.getOrInsertComputed(key, () => n)).toBe(old?.[1] ?? n);
      if (step === "set" || !old) model.set(spell(key), [key, n]);
    });
    expect([...map].map(spell)).toEqual([...model.values()].map(spell));
    expect([...set].map(spell)).toEqual([...model.keys()]);
  };
  fc.assert(fc.property(steps, agrees), SEEDED);
});

test("the first of several equal keys is the one kept, until it is deleted or cleared", () => {
  for (const make of [() => [1], () => ({ a: 1 }), () => new Box(1)]) {
    const [first, second, third] = [make(), make(), make()];
    const set = new ValueSet([first, second]);
    expect([...set][0]).toBe(first);
    set.delete(third);
    expect([...set.add(second)][0]).toBe(second);
    set.clear();
    expect([...set.add(third)][0]).toBe(third);
  }
  expect([...new ValueSet([null, undefined])]).toEqual([null]);
});

test.each([
  ["late in a long array", (last) => [...Array(100).fill(0), last]],
  ["deep inside", (core) => nest((inner) => ({ inner }), core, 30)],
  ["late in a long string", (n) => [`${"x".repeat(20_000)}${1000 + n}`]],
  ["far round a cycle", (n) => nest((inner) => [inner], cycle(n), 30)],
  ["by identity", () => [Symbol("same"), class {}, 0, 0]],
])("keys that differ only %s are not compared with each other", (_, make) => {
  let reads = 0;
  const counted = (key) => ({
    [eqlKey]() {
      reads++;
      return key;
    },
  });
  const set = new ValueSet(Array.from({ length: 300 }, (_, n) => counted(make(n))));
  expect(set.size).toBe(300);
  expect(reads).toBeLessThan(330);
});

test("a failed or meddling block leaves the map whole", () => {
  const map = new ValueMap();
  expect(() => map.getOrInsertComputed([1], () => JSON.parse("{"))).toThrow(SyntaxError);
  const later = [1];
  expect([...map.set(later, 1).keys()][0]).toBe(later);
  map.getOrInsertComputed([2], () => {
    map.clear();
    return "kept";
  });
  expect([map.get([2]), map.getOrInsert([2], "new"), map.size]).toEqual(["kept", "kept", 1]);
});

test("a stored nil counts as a value", () => {
  expect(new ValueMap([["a", undefined]]).getOrInsert("a", 1)).toBeUndefined();
});

test("replaceValues keeps the keys and their order", () => {
  const map = new ValueMap().set([1], 1).set("a", 2);
  replaceValues(map, (value, key) => `${key}${value}`);
  expect([[...map.values()], map.get([1])]).toEqual([["11", "a2"], "11"]);
});

test("set operations go by content", () => {
  const [a, b] = [new ValueSet([[1], [2]]), new Set([[2], [3]])];
  const sets = [a.union(b), a.intersection(b), a.difference(b), a.symmetricDifference(b)];
  expect(sets.map((set) => [...set].join())).toEqual(["1,2,3", "2", "1", "1,3"]);
  expect([a.isSubsetOf(b), a.isSupersetOf(b), a.isDisjointFrom(b)]).toEqual([false, false, false]);
  const apart = new Set([[9]]);
  expect([a.isSubsetOf(sets[0]), a.isSupersetOf(sets[1]), a.isDisjointFrom(apart)]).toEqual([true, true, true]);
});

test("they print readably", () => {
  expect(nodeInspect(new ValueMap([[[1], "a"]]))).toMatch(/^ValueMap\(1\).* \{ \[ 1 \] => 'a' \}$/);
  expect(nodeInspect(new ValueSet([1]))).toMatch(/^ValueSet\(1\).* \{ 1 \}$/);
});

test("bad arguments are named", () => {
  expect(() => new ValueMap({ a: 1 })).toThrow("ValueMap: expected an iterable, got {a: 1}");
  expect(() => new ValueMap(["ab"])).toThrow('ValueMap: expected a [key, value] entry, got "ab"');
  expect(() => new ValueSet(3)).toThrow("ValueSet: expected an iterable, got 3");
  expect(() => new ValueSet().union([1])).toThrow("union: expected a set, got [1]");
});
