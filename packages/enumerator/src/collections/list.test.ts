import { inspect as logged } from "node:util";
import { from } from "@blockwise/enumerator";
import { eql, inspect } from "@blockwise/values";
import { expect, test } from "vitest";

const list = from([2, 1]).sort();

test("hands out only fresh arrays", () => {
  for (const array of [list.toArray(), list.toJSON(), list.first(2)]) array.length = 0;
  expect([...list]).toEqual([1, 2]);
});

test("a window may be changed without harm to the next", () => {
  expect(
    from([1, 2, 3])
      .eachCons(2)
      .map((window) => window.splice(0))
      .toArray(),
  ).toEqual([
    [1, 2],
    [2, 3],
  ]);
});

test("equals, hashes and sorts like its array", () => {
  const letters = (word) => from(word).sort();
  expect(eql(list, [1, 2])).toBe(true);
  expect(from(["tea", "eat"]).groupBy(letters).get(["a", "e", "t"])).toEqual(["tea", "eat"]);
  expect(from(["bc", "za"]).sortBy(letters).toArray()).toEqual(["za", "bc"]);
});

test("prints like its array", () => {
  expect([inspect(list), `${list}`, JSON.stringify(list), logged(list)]).toEqual([
    "[1, 2]",
    "[1, 2]",
    "[1,2]",
    "[ 1, 2 ]",
  ]);
});
