import { respondTo, send, withMethodMissing } from "@blockwise/proc";
import { ArgumentError, inspect } from "@blockwise/values";
import { expect, test } from "vitest";

const echo = (name, args) => [name, args];

test("the handler gets unknown names only", () => {
  const view = withMethodMissing({ own: () => 1, empty: undefined }, echo);
  expect([view.own(), view.empty, view.fly(2), send(view, "swim")]).toEqual([1, undefined, ["fly", [2]], ["swim", []]]);
  expect(respondTo(view, "fly")).toBe(false);
});

test("it is no thenable, and prints as its target does", async () => {
  const view = withMethodMissing({ a: 1 }, echo);
  expect(await view).toBe(view);
  expect([JSON.stringify(view), inspect(view), view[Symbol.iterator]]).toEqual(['{"a":1}', "{a: 1}", undefined]);
});

test("private fields and built-ins work, and a chain stays on the view", () => {
  class Counter {
    #count = 0;
    get count() {
      return this.#count;
    }
    set count(value) {
      this.#count = value;
    }
    bump() {
      this.#count++;
      return this;
    }
  }
  const counter = withMethodMissing(new Counter(), echo);
  counter.count = 5;
  expect([counter.bump().fly(), counter.count, counter instanceof Counter]).toEqual([["fly", []], 6, true]);
  expect(counter.bump).toBe(counter.bump);
  expect([...withMethodMissing(new Map(), echo).set(1, 2)]).toEqual([[1, 2]]);
});

test("a class's methods reach the handler through this", () => {
  class Page {
    title() {
      return this.h1("Hi");
    }
  }
  expect(withMethodMissing(new Page(), echo).title()).toEqual(["h1", ["Hi"]]);
});

test("the handler's this is the view, and a frozen target will do", () => {
  const view = withMethodMissing(Object.freeze({ own: () => 1 }), function () {
    return this;
  });
  expect(view.a().b().own()).toBe(1);
});

test("bad input is refused", () => {
  expect(() => withMethodMissing(1, echo)).toThrow(ArgumentError);
  expect(() => withMethodMissing({})).toThrow(ArgumentError);
});
