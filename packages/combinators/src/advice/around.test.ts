import { around } from "@blockwise/combinators";
import { lambda, NoMethodError } from "@blockwise/proc";
import { ArgumentError } from "@blockwise/values";
import fc from "fast-check";
import { expect, test } from "vitest";

const f = (x) => x;
const snapshot = (object) => Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]);

test.each([
  ["own", () => ({ f, later: 1 })],
  ["inherited", () => Object.create({ f })],
  ["read-only", () => Object.defineProperty({}, "f", { value: f, configurable: true })],
  ["sealed", () => Object.seal({ f })],
  ["a getter's", () => Object.defineProperty({}, "f", { get: () => f, configurable: true, enumerable: true })],
])("advice over %s method stacks, and any order of undoing restores it", (_, make) => {
  const orders = fc.shuffledSubarray([..."abcd"], { minLength: 4 });
  fc.assert(
    fc.property(orders, (order) => {
      const object = make();
      const [before, keys] = [snapshot(object), Object.keys(object)];
      const undos = new Map([..."abcd"].map((mark) => [mark, around(object, "f", (proceed, x) => mark + proceed(x))]));
      expect(Object.keys(object)).toEqual(keys);
      let expected = "dcba.";
      for (const mark of order) {
        expect(object.f(".")).toBe(expected);
        undos.get(mark)();
        undos.get(mark)();
        expected = expected.replace(mark, "");
      }
      expect(snapshot(object)).toEqual(before);
    }),
    { seed: 3 },
  );
});

test("advice sees the receiver, and may proceed later, twice or not at all", async () => {
  class Counter {
    #count = 0;
    add(n) {
      this.#count += n;
      return this.#count;
    }
  }
  const counter = new Counter();
  around(Counter.prototype, "add", async function (proceed, n) {
    await null;
    return n ? [proceed(n), proceed(10)] : this;
  });
  expect(await counter.add(1)).toEqual([1, 11]);
  expect(await counter.add(0)).toBe(counter);
});

test("advice on an instance and on its class are independent", () => {
  const parent = { f };
  const child = Object.create(parent);
  const undoParent = around(parent, "f", (proceed, x) => `p${proceed(x)}`);
  const undoChild = around(child, "f", (proceed, x) => `c${proceed(x)}`);
  expect(child.f(".")).toBe("cp.");
  undoParent();
  expect(child.f(".")).toBe("c.");
  undoChild();
  expect([snapshot(child), parent.f]).toEqual([[], f]);
});

test("undoing never overwrites a method that was assigned since", () => {
  const object = { f };
  const undo = around(object, "f", () => "advised");
  const advised = object.f;
  object.f = (x) => `new ${advised(x)}`;
  undo();
  expect(object.f("x")).toBe("new x");
});

test("the advised method keeps its name, length and a lambda's members", () => {
  const object = { f, add: lambda((a, b) => a + b) };
  for (const name of ["f", "add"]) around(object, name, (proceed, ...args) => -proceed(...args));
  expect([object.f.name, object.f.length, object.add.arity, object.add.curry()(1)(2)]).toEqual(["f", 1, 2, -3]);
});

test("bad input is refused", () => {
  expect(() => around({ save: f }, "svae", f)).toThrow(NoMethodError);
  for (const args of [
    [null, "f", f],
    [{ f: 1 }, "f", f],
    [{ f }, "f"],
    [Object.freeze({ f }), "f", f],
  ]) {
    expect(() => around(...args)).toThrow(ArgumentError);
  }
});
