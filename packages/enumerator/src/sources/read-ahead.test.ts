import { breakable, catchTag, throwTag } from "@blockwise/control";
import { CannotPauseError, Enumerable, enumerator, enumFor, from, range, StopIteration } from "@blockwise/enumerator";
import { expect, test } from "vitest";

function counting(last, options) {
  const source = { runs: 0, yields: 0 };
  source.e = enumerator((y) => {
    source.runs++;
    for (let n = 1; n <= last; n++) {
      source.yields++;
      y.yield(n);
    }
  }, options);
  return source;
}

const nexts = (e, count) => Array.from({ length: count }, () => e.next());

test("a run to a result reads nothing ahead, inside flatMap and chain too", () => {
  const source = counting(Infinity);
  expect(
    from([0])
      .lazy()
      .flatMap(() => source.e)
      .first(2),
  ).toEqual([1, 2]);
  expect(from([0]).chain(source.e).first(2)).toEqual([0, 1]);
  expect(source.yields).toBe(3);
});

test("only the source runs ahead", () => {
  const mapped = [];
  const e = counting(5)
    .e.lazy()
    .tapEach((n) => mapped.push(n));
  expect([nexts(e, 2), mapped]).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test("exactly readAhead values is no overrun", () => {
  const { e } = counting(3, { readAhead: 3 });
  expect(nexts(e, 3)).toEqual([1, 2, 3]);
  expect(() => e.next()).toThrow(StopIteration);
});

test("an overrun names the cures, and never runs the producer again unasked", () => {
  const source = counting(Infinity);
  expect(nexts(source.e, 10_000).at(-1)).toBe(10_000);
  expect(() => source.e.next()).toThrow(/generator function.*compiler.*readAhead.*replay/);
  expect(() => source.e.peek()).toThrow(CannotPauseError);
  expect(source.runs).toBe(1);
  expect(source.e.rewind().next()).toBe(1);
});

test("a finite size lifts the limit", () => {
  expect([...counting(50, { readAhead: 2, size: 50 }).e]).toHaveLength(50);
  expect(() => [...counting(50, { readAhead: 2, size: Infinity }).e]).toThrow(CannotPauseError);
});

test("replay doubles its window, so the work stays linear", () => {
  const source = counting(1000, { readAhead: 1, replay: true });
  expect([...source.e]).toEqual(range(1, 1000).toArray());
  expect(source.runs).toBe(10);
  expect(source.yields).toBeLessThan(2100);
});

test("each methods run further ahead than producers", () => {
  const many = { each: (block) => range(1, 20_000).each(block) };
  expect([...enumFor(many)]).toHaveLength(20_000);
});

test("a class with an iterator of its own pauses by that", () => {
  class Naturals extends Enumerable {
    each() {
      expect.unreachable();
    }
    *[Symbol.iterator]() {
      for (let n = 1; ; n++) yield n;
    }
  }
  expect(
    new Naturals()
      .lazy()
      .map((n) => -n)
      .next(),
  ).toBe(-1);
});

test("a producer's error comes at its own position, as a zip argument too", () => {
  const e = enumerator((y) => {
    y.yield(1);
    throw new RangeError();
  });
  expect(from(["a"]).zip(e).toArray()).toEqual([["a", 1]]);
  expect(() => from(["a", "b"]).zip(e)).toThrow(RangeError);
});

test("a value fed to a producer that has run ahead is refused, not lost", () => {
  const { e } = counting(3);
  e.next();
  e.feed("late");
  expect(() => e.next()).toThrow(/feed.*generator function.*compiler/);
});

test("a producer that yields after it has returned is told so", () => {
  let yielder;
  enumerator((y) => {
    yielder = y;
  }).toArray();
  expect(() => yielder.yield(1)).toThrow(/asyncEnumerator/);
  expect(() => enumFor({ each: async () => {} }).toArray()).toThrow(/asyncEnumerator/);
});

test("a producer never sees the engine's signals", () => {
  const replies = [];
  const e = enumerator((y) => void [1, 2, 3].map((n) => replies.push(y.yield(n))));
  e.lazy()
    .select((n) => n > 1)
    .toArray();
  expect(replies).toEqual([undefined, undefined, undefined]);
});

test("a producer's jump is made at its own position, or never", () => {
  const jumping = (jump) =>
    enumerator((y) => {
      y.yield(1);
      jump(2);
    });
  const readUnder = (count) => [
    catchTag("out", () =>
      nexts(
        jumping((value) => throwTag("out", value)),
        count,
      ),
    ),
    breakable((brk) => nexts(jumping(brk), count)),
  ];
  expect([readUnder(1), readUnder(2)]).toEqual([
    [[1], [1]],
    [2, 2],
  ]);
});

test("a size given to from does not make a callback pause", () => {
  expect(from(counting(Infinity).e, { size: Infinity }).first(20_000)).toHaveLength(20_000);
});
