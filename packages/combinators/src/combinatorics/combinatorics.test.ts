import { combination, permutation, product, repeatedCombination, repeatedPermutation } from "@blockwise/combinators";
import { enumerator, from, range } from "@blockwise/enumerator";
import { type Ruby, startRuby } from "@blockwise/oracle";
import { ArgumentError } from "@blockwise/values";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { watched } from "../../test/watched.ts";

let ruby: Ruby;
beforeAll(async () => {
  ruby = await startRuby();
});

const unreadable = (size) =>
  from(
    function* () {
      yield expect.unreachable("read");
    },
    { size },
  );

describe.each([
  ["combination", combination],
  ["permutation", permutation],
  ["repeated_combination", repeatedCombination],
  ["repeated_permutation", repeatedPermutation],
])("%s", (name, choose) => {
  test("says what it enumerates", () => {
    expect(choose([1, 2], 1).lazy().inspect()).toBe(`#<Enumerator::Lazy: #<Enumerator: [1, 2]:${name}(1)>>`);
  });

  test("each returns the source, even with nothing to choose", () => {
    for (const source of [[1, 2], [], [].values()]) expect(choose(source, 1).each(() => {})).toBe(source);
  });

  test("refuses a block, which it would never call", () => {
    expect(() => choose([1, 2], 1, () => {})).toThrow("expected no block (give it to each)");
  });

  test("has Ruby's order and size", () => {
    for (let n = 0; n <= 5; n++) {
      for (let k = 0; k <= 5; k++) {
        const elements = [3, 1, 1, 4, 2].slice(0, n);
        const ours = choose(elements, k);
        expect([ours.size, ours.toArray()]).toEqual(ruby.value(`e = [${elements}].${name}(${k}); [e.size, e.to_a]`));
      }
    }
  });

  test("knows a huge size without reading", () => {
    for (const [n, k] of [
      [56, 27],
      [52, 5],
      [100, 50],
      [20, 20],
    ]) {
      expect(choose(unreadable(n), k).size).toBe(Number(ruby.value(`[*1..${n}].${name}(${k}).size.to_s`)));
    }
    expect(choose(unreadable(1e9), 1e8).size).toBe(Infinity);
    expect(choose(unreadable(undefined), 2).size).toBeUndefined();
    expect(choose(unreadable(undefined), 0).toArray()).toEqual([[]]);
  });

  test("is lazy, pauses, and runs again", () => {
    const choices = choose(range(1, 20_000), 10_000);
    const first = choices.next();
    expect(first).toHaveLength(10_000);
    expect(choices.first(2)).toEqual([first, choices.peek()]);
  });

  test("a block that changes the source does not disturb the run", () => {
    const source = [1, 2, 3];
    expect([...choose(source, 1).map(([n]) => [n, source.pop()])]).toEqual([
      [1, 3],
      [2, 2],
      [3, 1],
    ]);
  });

  test("refuses bad input at the call", () => {
    for (const args of [
      [[1], -1],
      [[1], 1.5],
      [[1], "1"],
      [3, 1],
      [range(1), 2],
    ]) {
      expect(() => choose(...args)).toThrow(ArgumentError);
    }
  });
});

test("permutation takes all the elements by default", () => {
  expect(permutation(new Set("abcd")).toArray()).toEqual(ruby.value("%w[a b c d].permutation.to_a"));
  expect([permutation([]).toArray(), permutation(range(1, 5)).size]).toEqual([[[]], 120]);
});

describe("product", () => {
  test("has Ruby's order and size", () => {
    fc.assert(
      fc.property(fc.array(fc.array(fc.nat(9), { maxLength: 3 }), { maxLength: 4 }), (lists) => {
        const ours = product(...lists);
        const theirs = ruby.value(`e = Enumerator.product(*${JSON.stringify(lists)}); [e.size, e.to_a]`);
        expect([ours.size, ours.toArray()]).toEqual(theirs);
      }),
      { seed: 3 },
    );
  });

  test("takes endless sources, and ends if any source is empty", () => {
    expect(product([1, 2], range(1)).first(2)).toEqual([
      [1, 1],
      [1, 2],
    ]);
    expect(product(range(1), watched("empty", [], [])).toArray()).toEqual([]);
    expect(product(unreadable(undefined), []).toArray()).toEqual([]);
    const sizes = [
      [2, 3],
      [Infinity, 3],
      [Infinity, 0],
      [undefined, 0],
      [undefined, 2],
    ];
    expect(sizes.map((each) => product(...each.map(unreadable)).size)).toEqual([6, Infinity, 0, 0, undefined]);
  });

  test("reads only what it needs, and closes what it opened", () => {
    const log = [];
    product(watched("a", "xy", log), watched("b", [1, 2], log)).first(1);
    expect(log).toEqual(["open a", "read x", "open b", "read 1", "close b", "close a"]);
  });

  test("takes iterators and callback sources in any place", () => {
    const pushed = enumerator((y) => y.yield("p"));
    expect(
      product([1, 2].values(), ["a", "b"].values(), pushed)
        .map((tuple) => tuple.join(""))
        .toArray(),
    ).toEqual(["1ap", "1bp", "2ap", "2bp"]);
  });

  test("a spent iterator is an error, never an empty result", () => {
    const once = product(
      [1],
      (function* () {
        yield 2;
      })(),
    );
    expect(once.toArray()).toEqual([[1, 2]]);
    expect(() => once.toArray()).toThrow();
  });

  test("takes any number of sources, but only iterables", () => {
    expect(product(...Array(20_000).fill([1])).first()).toHaveLength(20_000);
    expect(() => product([1], 2)).toThrow("product: expected an iterable, got 2");
  });
});

test("a product and a whole permutation say what they enumerate", () => {
  expect(product([1], range(1, 2)).inspect()).toBe("#<Enumerator::Product: [[1], 1..2]>");
  expect(permutation([1, 2]).inspect()).toBe("#<Enumerator: [1, 2]:permutation>");
});
