import { lambda, proc } from "@blockwise/proc";
import { ArgumentError } from "@blockwise/values";
import { expect, test, vi } from "vitest";

test("wrapping again keeps the kind, and the very function", () => {
  const strict = lambda((a) => a);
  const loose = proc((a) => a);
  expect(proc(strict)).toBe(strict);
  expect(lambda(loose)).toBe(loose);
  expect(lambda(loose, { parameters: [["req", "x"]] }).isLambda).toBe(false);
});

test("procs from another copy of the package are recognised", async () => {
  vi.resetModules();
  const other = await import("@blockwise/proc");
  const loose = other.proc((a, b) => [a, b]);
  expect(other.proc).not.toBe(proc);
  expect(lambda(loose)).toBe(loose);
  expect(lambda((x) => x).compose(loose).isLambda).toBe(false);
});

test("the function itself is left untouched, and gets the caller's this", () => {
  function plus(n) {
    return this.base + n;
  }
  const object = { base: 1, strict: lambda(plus), loose: proc(plus), twice: lambda(plus).andThen(plus) };
  expect([object.strict(2), object.loose(2, 3), object.twice(2)]).toEqual([3, 3, 4]);
  expect(Object.keys(plus)).toEqual([]);
});

test("parameters in an order that only JavaScript allows serve the required ones first", () => {
  const f = lambda(new Function("a = 'a'", "b", "c = 'c'", "...r", "return [a, b, c, r]"));
  expect([f(1), f(1, 2), f(1, 2, 3, 4)]).toEqual([
    ["a", 1, "c", []],
    [1, 2, "c", []],
    [1, 2, 3, [4]],
  ]);
});

test("a plain function composes as a lambda does", () => {
  const loose = proc((a) => a);
  expect([loose.compose(Math.abs).isLambda, loose.andThen(Math.abs).isLambda]).toEqual([true, false]);
});

test("keywords arrive as a copy, pass through curry, and are never a class instance", () => {
  const f = lambda((a, keywords) => [a, keywords], {
    parameters: [
      ["req", "a"],
      ["keyrest", "o"],
    ],
  });
  const given = { k: 1 };
  expect(f(1, given)[1]).not.toBe(given);
  expect(f.curry(2)(1)(given)).toEqual([1, given]);
  expect(f(given, {})).toEqual([given, {}]);
  expect(f(new Date(0))).toEqual([new Date(0), {}]);
});

test("an inherited name does not count as a keyword given", () => {
  expect(() => lambda((o) => o, { parameters: [["keyreq", "toString"]] })({})).toThrow("missing keyword: :toString");
});

test.each([
  [() => lambda(3), "lambda: expected a function, got 3"],
  [() => proc(), "proc: expected a function, got nil"],
  [() => lambda(Math.abs).andThen("f"), 'andThen: expected a function, got "f"'],
  [() => lambda(Math.abs).compose(), "compose: expected a function, got nil"],
  [() => proc(Math.abs).curry(-1), "curry: expected an integer of at least 0, got -1"],
  [() => lambda(Math.abs).curry(1.5), "got 1.5"],
  [() => lambda(Math.abs, { parameter: [] }), "expected { parameters }"],
  [() => lambda(Math.abs, { parameters: false }), "got false"],
])("bad input is refused at the call: %#", (call, message) => {
  expect(call).toThrow(ArgumentError);
  expect(call).toThrow(message);
});

test.each([
  ["rest:a rest:b", "order"],
  ["rest:a opt:b", "order"],
  ["opt:a req:b opt:c", "order"],
  ["key:a req:b", "order"],
  ["keyrest:a key:b", "order"],
  ["req:a key:a", "name once"],
  ["block:a", "the kind being"],
  ["key", "[kind, name]"],
])("the signature %s is refused", (text, message) => {
  const parameters = text.split(" ").map((each) => each.split(":"));
  expect(() => lambda(() => 0, { parameters })).toThrow(message);
});
