import { walk } from "@blockwise/combinators";
import { range } from "@blockwise/enumerator";
import { ArgumentError } from "@blockwise/values";
import { expect, test } from "vitest";
import { watched } from "../../test/watched.ts";

const ORDERS = ["pre", "post", "breadth"];
const TREE = { a: ["b", "d"], b: ["c"] };

test.each([
  ["pre", "a0- b1a c2b d1a"],
  ["post", "c2b b1a d1a a0-"],
  ["breadth", "a0- b1a d1a c2b"],
])("%s order gives each node with its depth and parent, on every run", (order, expected) => {
  const visits = walk("a", (node) => TREE[node], { order });
  const show = () => visits.map(({ node, depth, parent = "-" }) => node + depth + parent).join(" ");
  expect([show(), show()]).toEqual([expected, expected]);
});

test.each(ORDERS)("%s order takes any depth and width", (order) => {
  expect(walk(0, (n) => (n < 200_000 ? [n + 1] : null), { order }).count()).toBe(200_001);
  expect(walk(0, (n) => (n ? [] : range(1, 200_000)), { order }).count()).toBe(200_001);
});

test("asks for no children that it does not need", () => {
  const asked = [];
  const visits = walk(1, (n) => asked.push(n) && range(n + 1));
  expect([visits.next().node, [...asked], visits.next().node, asked]).toEqual([1, [], 2, [1]]);
  expect(
    walk(0, () => range(1), { order: "breadth" })
      .first(3)
      .map(({ node }) => node),
  ).toEqual([0, 1, 2]);
});

test.each(ORDERS)("%s order closes what it opened, wherever it stops", (order) => {
  for (let count = 0; count <= 5; count++) {
    const log = [];
    walk("a", (node) => watched(node, TREE[node] ?? [], log), { order }).first(count);
    const named = (verb) =>
      log
        .filter((line) => line.startsWith(verb))
        .map((line) => line.at(-1))
        .sort();
    expect(named("close")).toEqual(named("open"));
  }
});

test("an error, even one from closing, leaves nothing open", () => {
  const log = [];
  const failing = walk("a", (node) => (node === "c" ? JSON.parse("") : watched(node, TREE[node], log)));
  expect(() => failing.toArray()).toThrow(SyntaxError);
  expect(log.splice(0).slice(-2)).toEqual(["close b", "close a"]);

  const stuck = { [Symbol.iterator]: () => ({ next: () => ({ value: "c" }), return: () => JSON.parse("") }) };
  expect(() => walk("a", (node) => (node === "b" ? stuck : watched(node, TREE[node], log))).first(3)).toThrow(
    SyntaxError,
  );
  expect(log.at(-1)).toBe("close a");
});

test("bad input is refused", () => {
  expect(() => walk(1)).toThrow(ArgumentError);
  expect(() => walk(1, () => [], { order: "in" })).toThrow('got "in"');
  expect(() => walk(1, () => [], "post")).toThrow("{ order }");
  expect(() => walk("a", (node) => node).toArray()).toThrow("children");
});
