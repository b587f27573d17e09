// biome-ignore-all lint/complexity/useArrowFunction: `function` is what could be mistaken for a class
import { matches, ValueSet } from "@blockwise/values";
import { matcher, matchKey } from "@blockwise/values/internal";
import { expect, test, vi } from "vitest";

class Animal {}
class Dog extends Animal {}
function Empty() {}
function WithField() {
  this.field = 1;
}
function withMethod() {}
withMethod.prototype.speak = () => "hello";
function heir() {}
Object.setPrototypeOf(heir.prototype, Animal.prototype);
function IsOne(n) {
  return n === 1;
}

test.each([
  ["a RegExp", /1/, "a1", 1],
  ["Number", Number, 0, "0"],
  ["String", String, "", undefined],
  ["Boolean", Boolean, false, 1],
  ["BigInt", BigInt, 1n, 1],
  ["Symbol", Symbol, Symbol.iterator, "a"],
  ["Array", Array, [], {}],
  ["Object", Object, Object.create(null), null],
  ["Function", Function, () => {}, {}],
  ["Date", Date, new Date(), 1],
  ["Error", Error, new TypeError("x"), "x"],
  ["a class", Animal, new Dog(), {}],
  ["a frozen class", Object.freeze(Dog), new Dog(), new Animal()],
  ["an empty constructor", Empty, new Empty(), {}],
  ["a constructor with a field", WithField, new WithField(), {}],
  ["a constructor with a method", withMethod, new withMethod(), {}],
  ["a constructor that inherits", heir, new heir(), {}],
  ["an arrow", (n) => n, 1, 0],
  [
    "a function",
    function (n) {
      return n > 1;
    },
    2,
    1,
  ],
  ["a capitalised predicate", IsOne, 1, 2],
  ["a built-in predicate", Number.isInteger, 1, 1.5],
  ["a mock", vi.fn((n) => n > 1), 2, 1],
  ["a Set", new Set([1]), 1, "1"],
  ["a Set of arrays", new Set([[1]]), [1], [2]],
  ["a Set with nil", new Set([null]), undefined, 0],
  ["a ValueSet", new ValueSet([[1]]), [1], 1],
  [
    "an object that opts in",
    {
      least: 2,
      [matchKey](n) {
        return n >= this.least;
      },
    },
    2,
    1,
  ],
  ["a value", { a: [1] }, { a: [1] }, { a: [2] }],
  ["nil", undefined, null, false],
])("%s as a pattern", (_, pattern, fits, misfit) => {
  expect([matches(pattern, fits), matches(pattern, misfit)]).toEqual([true, false]);
});

test.each([/a/g, /a/y])("%s keeps no state", (pattern) => {
  pattern.lastIndex = 5;
  expect([matches(pattern, "a"), matches(pattern, "a"), pattern.lastIndex]).toEqual([true, true, 5]);
});

test("a predicate is its own matcher", () => {
  for (const predicate of [async () => true, IsOne, function* () {}]) expect(matcher(predicate)).toBe(predicate);
});
