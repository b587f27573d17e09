import { inspect as logged } from "node:util";
import { enumFor, from, range } from "@blockwise/enumerator";
import { expect, test } from "vitest";
import { strictSource } from "../../test/support/strict-source.ts";

test("pauses inside a flatMap, and closes the inner source and the outer", () => {
  const [outer, inner] = [strictSource([1, 2]), strictSource(["a", "b"])];
  const e = from(outer)
    .lazy()
    .flatMap(() => from(inner));
  expect([e.next(), e.next(), e.next()]).toEqual(["a", "b", "a"]);
  expect([outer.reads, inner.reads, outer.open, inner.open]).toEqual([2, 3, 1, 1]);
  e[Symbol.dispose]();
  expect([outer.open, inner.open, outer.breaches, inner.breaches]).toEqual([0, 0, [], []]);
});

test("closes every source even if closing one fails", () => {
  const failing = from(function* () {
    try {
      yield* [1, 2];
    } finally {
      // biome-ignore lint/correctness/noUnsafeFinally: that is the case under test
      throw new RangeError();
    }
  });
  const others = [strictSource([1, 2]), strictSource([1, 2]), strictSource([1, 2])];
  const e = from(others[0]).lazy().zip(failing, others[1]).zip(others[2]);
  expect(() => e.first()).toThrow(RangeError);
  e.next();
  expect(() => e.close()).toThrow(RangeError);
  expect(others.map((source) => source.open)).toEqual([0, 0, 0]);
});

test("for…of and zip leave the enumerator's own position alone", () => {
  const e = from([1, 2, 3]);
  e.next();
  expect([[...e], range(1, 1).zip(e).toArray(), e.next()]).toEqual([[1, 2, 3], [[1, 1]], 2]);
});

test("rewind reaches the object being enumerated", () => {
  const tape = { at: 5, each: (block) => block(tape.at++), rewind: () => (tape.at = 0) };
  expect(enumFor(tape).rewind().next()).toBe(0);
});

test("asking for the next value while making it is an error", () => {
  const e = range(1)
    .lazy()
    .map(() => e.next());
  expect(() => e.next()).toThrow(/while making it/);
});

test("a very long chain runs", () => {
  const long = range(1, 5000).inject(range(1).lazy(), (e) => e.map((n) => n + 1));
  expect([long.first(), long.next(), long.size]).toEqual([5001, 5001, Infinity]);
});

test("prints without running", () => {
  expect(logged(range(1).lazy().take(2))).toBe("#<Enumerator::Lazy: #<Enumerator::Lazy: 1..>:take(2)>");
});
