import { inspect as logged } from "node:util";
import { from, Hash, KeyError } from "@blockwise/enumerator";
import { eql, inspect } from "@blockwise/values";
import { expect, test } from "vitest";

const counts = () => from([["a"], "b", ["a"]]).tally();

test("is a Map keyed by content", () => {
  const hash = counts().set(["c"], 5);
  expect([hash.get(["a"]), hash.has(["c"]), hash.delete("b"), hash.size]).toEqual([2, true, true, 2]);
  expect([[...hash.keys()], [...hash.values()]]).toEqual([
    [["a"], ["c"]],
    [2, 5],
  ]);
  expect(eql(hash, hash.toMap())).toBe(true);
});

test("forEach is a Map's, and each is Ruby's", () => {
  const hash = new Hash([["a", 1]]);
  const calls = [];
  hash.forEach((value, key) => {
    calls.push([value, key]);
  });
  expect(hash.each((pair) => calls.push(pair))).toBe(hash);
  expect(calls).toEqual([
    [1, "a"],
    ["a", 1],
  ]);
});

test("fetch names the missing key", () => {
  expect(() => counts().fetch(["z"])).toThrow(expect.objectContaining({ message: 'key not found: ["z"]', key: ["z"] }));
  expect(() => counts().fetch(1)).toThrow(KeyError);
  expect(counts().fetch(1, undefined)).toBeUndefined();
});

test("a default may look up other keys, and only get uses it", () => {
  const fibonacci = Hash.withDefault((n) => (n < 2 ? n : fibonacci.get(n - 1) + fibonacci.get(n - 2)));
  expect([fibonacci.has(1), fibonacci.fetch(1, "none"), fibonacci.get(70), fibonacci.size]).toEqual([
    false,
    "none",
    190392490709135,
    71,
  ]);
});

test("toObject loses no entry and pollutes nothing", () => {
  expect(Object.keys(from(["__proto__", 1]).tally().toObject())).toEqual(["1", "__proto__"]);
  expect(() => from([1, "1"]).tally().toObject()).toThrow(/distinct.*toMap/);
  expect(() => counts().toObject()).toThrow(/got \["a"\]/);
});

test("prints, and becomes JSON, whole", () => {
  expect(inspect(counts())).toBe('{["a"] => 2, "b" => 1}');
  expect(logged(from(["a"]).tally())).toBe("Hash(1) [Map] { 'a' => 1 }");
  expect(JSON.stringify([counts(), from(["a"]).tally()])).toBe('[[[["a"],2],["b",1]],{"a":1}]');
});
