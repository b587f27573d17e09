// The sources that pause exactly though they are written like callbacks.
import { loop } from "@blockwise/control";
import { Enumerable, enumerator, enumFor, from, Hash, observe, range, withEnumerable } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { expect, test } from "vitest";
import { strictSource } from "./support/strict-source.ts";

test.each([
  [[], 1, 1],
  [["cycle"], 1, 1],
  [["eachSlice", 2], [1, 2], 2],
  [["eachWithIndex"], 1, 1],
  [["map"], 1, 1],
  [["count"], 1, 1],
  [["grep", 2], 2, 2],
  [["zip", [7]], [1, 7], 1],
  [["inject", 0], 0, 1],
])("an enumerator over %j pauses at its first value", async (call, first, reads) => {
  for (const make of [(e) => enumFor(e, ...call), (e) => e.toEnum(...call), (e) => e.lazy().toEnum(...call)]) {
    const source = strictSource([1, 2, 3, 4]);
    const e = make(from(source));
    expect([e.next(), source.reads]).toEqual([first, reads]);
    e.close();
    expect([source.open, e.first()]).toEqual([0, first]);
  }
  expect(
    await fromAsync([1, 2, 3, 4])
      .toEnum(...call)
      .first(),
  ).toEqual(first);
});

test("it takes what is fed to it, and ends with the method's result", () => {
  const mapping = from([1, 2]).toEnum("map");
  expect(loop(() => mapping.feed(mapping.next() * 10)).toArray()).toEqual([10, 20]);
  const hash = new Hash([["a", 1]]);
  for (const name of ["each", "eachKey", "eachPair", "eachWithIndex"]) {
    const e = enumFor(hash, name);
    expect(loop(() => void e.next())).toBe(hash);
  }
});

test("it pauses a range's own methods, and leaves an observer in place", () => {
  expect([enumFor(range(1), "step", 3).next(), enumFor(range(1, 1e15), "reverseEach").next()]).toEqual([1, 1e15]);
  const results = [];
  observe(
    ({ type, value }) => type === "result" && results.push(value),
    () => [range(1).toEnum("cycle").next(), from([1]).last()],
  );
  expect(results).toEqual([1]);
});

test("a user's method is run once, though it has the name of one of ours", () => {
  let runs = 0;
  class Deck extends Enumerable {
    cycle(block) {
      runs++;
      from([1, 2]).each(block);
      block(3);
    }
  }
  expect([[...enumFor(new Deck(), "cycle")], runs]).toEqual([[1, 2, 3], 1]);
});

test("enumerator takes a generator function, with a size", () => {
  const source = strictSource([1, 2]);
  const e = enumerator(
    function* () {
      yield* source;
    },
    { size: 2 },
  );
  expect([e.size, e.next(), source.reads, e.toArray()]).toEqual([2, 1, 1, [1, 2]]);
});

test.each([Enumerable, withEnumerable(class {})])("an iterator is enough to make an Enumerable: %#", (Base) => {
  const source = strictSource([3, 1, 2]);
  class Hand extends Base {
    size = () => 3;
    *[Symbol.iterator]() {
      yield* source;
    }
  }
  class Doubled extends Hand {
    each(block) {
      return super.each((n) => block(n * 2));
    }
  }
  const hand = new Hand();
  expect([hand.first(), source.reads, source.open]).toEqual([3, 1, 0]);
  expect([hand.each(() => {}) === hand, hand.each().size, hand.sort().toArray()]).toEqual([true, 3, [1, 2, 3]]);
  expect(new Doubled().toArray()).toEqual([6, 2, 4]);
});
