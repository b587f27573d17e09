import { startRuby } from "@blockwise/oracle";
import { NoMethodError, sym } from "@blockwise/proc";
import { ArgumentError } from "@blockwise/values";
import { expect, test } from "vitest";

test("calls a method, reads a property, and passes fixed arguments", () => {
  expect(["ab", "c"].map(sym("toUpperCase"))).toEqual(["AB", "C"]);
  expect(["ab", "c"].map(sym("length"))).toEqual([2, 1]);
  expect([{ a: undefined }].map(sym("a"))).toEqual([undefined]);
  expect(["tic", "tac"].map(sym("slice", 1))).toEqual(["ic", "ac"]);
  expect([1, 5].filter(sym(">", 2))).toEqual([5]);
});

test("passes further arguments on, but not a native method's index and array", () => {
  expect(sym("slice")("hello", 1, 3)).toBe("el");
  expect([10, 10, 10].map(sym("toString"))).toEqual(["10", "10", "10"]);
  expect(["a", "b", "c"].reduce(sym("concat"))).toBe("abc");
  expect([1, 2, 3].reduceRight(sym("-"))).toBe(0);
  expect(Uint8Array.of(2, 3, 4).reduce(sym("*"))).toBe(24);
  expect(["b", "a"].sort(sym("localeCompare"))).toEqual(["a", "b"]);
  expect(Array.from(["ab"], sym("length"))).toEqual([2]);
});

test("is a lambda, as in Ruby", () => {
  const { isLambda, arity, parameters } = sym("x");
  expect([isLambda, arity, parameters]).toEqual([true, -2, [["req"], ["rest"]]]);
  expect(sym("trim").andThen(sym("length"))(" a ")).toBe(1);
  expect(sym("+").curry(2)(1)(2)).toBe(3);
});

test("operators give Ruby's answers", async () => {
  const ruby = await startRuby();
  const comparisons = "== != < <= > >= <=>";
  const table = [
    [
      `+ - * % ** ${comparisons}`,
      [
        [7, 2],
        [-7, 2],
        [7, -2],
        [-6, 3],
        [2, 2],
      ],
    ],
    [
      "/ %",
      [
        [7.5, 2],
        [-7.5, 2],
      ],
    ],
    [
      `+ ${comparisons}`,
      [
        ["a", "b"],
        ["b", "b"],
      ],
    ],
    [
      "+",
      [
        [[1], [2]],
        [[1], [[2]]],
      ],
    ],
  ];
  for (const [names, pairs] of table) {
    for (const name of names.split(" ")) {
      for (const [a, b] of pairs) {
        if (name === "**" && b < 0) continue;
        const source = `(${JSON.stringify(a)}) ${name} (${JSON.stringify(b)})`;
        expect([source, JSON.stringify(sym(name)(a, b))]).toEqual([source, JSON.stringify(ruby.value(source))]);
      }
    }
  }
  expect([sym("%")(-7n, 2n), sym("**")(2n, 64n)]).toEqual([1n, 2n ** 64n]);
});

test("== is eql and <=> is compare, for every value", () => {
  expect([sym("==")([1, { a: 2 }], [1, { a: 2 }]), sym("==")(null, undefined), sym("==")(1, "1")]).toEqual([
    true,
    true,
    false,
  ]);
  expect([[1], [2]].map(sym("!=", [1]))).toEqual([false, true]);
  expect(
    [
      [1, 10],
      [1, 2],
    ].sort(sym("<=>")),
  ).toEqual([
    [1, 2],
    [1, 10],
  ]);
  expect(() => sym("<=>")({}, 1)).toThrow("comparison of {} with 1 failed");
});

test("< and its kin are for what is Comparable in Ruby", () => {
  expect([sym("<")(new Date(1), new Date(2)), sym(">=")({ compareTo: () => -1 }, 0)]).toEqual([true, false]);
  expect(() => sym("<")([1], [2])).toThrow("undefined method '<' for an instance of Array");
});

test("an object's own operator wins", () => {
  expect(sym("+")({ "+": (n) => `plus ${n}` }, 1)).toBe("plus 1");
});

test("never coerces, and never answers an unknown name with undefined", () => {
  expect(() => sym("+")(1, "2")).toThrow('+: expected another number, got "2"');
  expect(() => [1].map(sym("+"))).toThrow("wrong number of arguments (given 0, expected 1)");
  expect(() => sym("-")("a", "b")).toThrow(NoMethodError);
  expect(() => sym("length")(null)).toThrow("undefined method 'length' for nil");
  expect(() => sym("length", 1)("a")).toThrow(ArgumentError);
  expect(() => sym("length")()).toThrow(ArgumentError);
  expect(() => sym()).toThrow("sym: expected a method name, got nil");
});
