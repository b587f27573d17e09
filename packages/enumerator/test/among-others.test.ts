// Where synchronous chains meet serialisers, proxies, array-like code, odd iterators and big inputs.
import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { breakable } from "@blockwise/control";
import { Enumerable, enumerator, from, Hash, range } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { describe, expect, test } from "vitest";

const repeat = (count, start, step) => Array.from({ length: count }).reduce((value, _, n) => step(value, n), start);
const one = () => from([1]).lazy();

describe("a chain's source stays hidden", () => {
  const users = [{ id: 1, password: "hunter2" }];
  const ids = () =>
    from(users)
      .lazy()
      .map(({ id }) => id);
  class Store extends Enumerable {
    users = users;
    each(block) {
      block(1);
    }
  }
  const begun = ids();
  begun.next();
  const LOOKS = [
    (value) => JSON.stringify({ value }),
    (value) => JSON.stringify({ ...value }),
    (value) => inspect(structuredClone(value), { depth: null }),
    (value) => inspect(value, { customInspect: false, showHidden: true, depth: 12 }),
    (value) => deepStrictEqual(value, {}),
  ];
  const shows = (value) => (look) => {
    try {
      return look(value).includes("hunter2");
    } catch (error) {
      return error.message.includes("hunter2");
    }
  };

  test.each(
    Object.entries({
      lazy: ids(),
      begun,
      eager: ids().eager(),
      slices: from(users).eachSlice(1),
      iterator: ids()[Symbol.iterator](),
      class: from(new Store()),
      async: fromAsync(users).map(({ id }) => id),
    }),
  )("%s", (_, chain) => {
    expect(LOOKS.filter(shows(chain))).toEqual([]);
  });

  test("from looks that would find it", () => {
    expect(LOOKS.every(shows({ users }))).toBe(true);
  });

  test("and JSON names the cure", () => {
    for (const chain of [ids(), fromAsync(users)]) expect(() => JSON.stringify([chain])).toThrow(/toArray\(\)/);
    expect(JSON.stringify([range(1), range(1, 2)])).toBe('["1..","1..2"]');
  });
});

test("a proxy that wraps all that it reads never gets at a run", () => {
  const wrap = (value) =>
    value && typeof value === "object" ? new Proxy(value, { get: (...args) => wrap(Reflect.get(...args)) }) : value;
  const chain = wrap(
    from(new Set([1, 2]))
      .lazy()
      .uniq(),
  );
  expect([chain.next(), chain.next(), chain.sum()]).toEqual([1, 2, 3]);
  expect([wrap(range(1, 3)).sum(), wrap(range(1, 3).sort())[1]]).toEqual([6, 2]);
});

test("patterns and generator functions may come from another realm", () => {
  const values = from(["a", runInNewContext("new TypeError()")]);
  expect([values.grep(runInNewContext("/a/")).length, values.grep(Error).length]).toEqual([1, 1]);
  expect(from(runInNewContext("(function* () { yield 1; })")).toArray()).toEqual([1]);
  expect(() => values.zip(runInNewContext("(function* () {})"))).toThrow(/from makes one/);
  expect(() => from(runInNewContext("Promise.resolve()"))).toThrow(/fromAsync/);
});

test("array-like code reads a List, and cannot write to it", () => {
  const list = from([3, 1]).sort();
  expect([list[0], list[2], Math.max.apply(null, list)]).toEqual([1, undefined, 3]);
  expect([[...Buffer.from(list)], Array.prototype.map.call(list, String)]).toEqual([
    [1, 3],
    ["1", "3"],
  ]);
  expect(() => Array.prototype.reverse.call(list)).toThrow(TypeError);
});

test("a Hash is a Map, and is cloned as one", () => {
  const hash = Hash.withDefault(() => 0).set([1], 2);
  expect(hash).toBeInstanceOf(Map);
  deepStrictEqual(structuredClone(hash), new Map([[[1], 2]]));
});

test.each(
  `select reject filterMap takeWhile dropWhile grep grepV partition find findIndex count
  all any none one chunkWhile sliceWhen sliceBefore sliceAfter`.split(/\s+/),
)("%s refuses an async predicate", (name) => {
  for (const receiver of [from([1]), one(), range(1, 2), from([1]).sort(), from([1]).tally()]) {
    for (const predicate of [async () => false, runInNewContext("async () => false")]) {
      expect(() => receiver[name](predicate)).toThrow(/fromAsync/);
    }
  }
});

test("so does a block-less form", () => {
  for (const name of ["each", "withIndex", "eachWithIndex"]) {
    expect(() =>
      from([1])
        .select()
        [name](async () => false),
    ).toThrow(/fromAsync/);
  }
});

test("an iterator inherits what built-in ones do", () => {
  const { getPrototypeOf } = Object;
  expect(getPrototypeOf(one()[Symbol.iterator]())).toBe(getPrototypeOf(getPrototypeOf([].values())));
});

describe("an iterable that is its own iterator", () => {
  const counter = (end, iterate, key = Symbol.iterator, give = (result) => result) => ({
    at: 0,
    [key]: iterate,
    next() {
      return give({ done: this.at >= end, value: this.at++ });
    },
  });
  function reset() {
    this.at = 0;
    return this;
  }
  function note() {
    this.wasOpened = true;
    return this;
  }

  test.each([0, 2])("is read again if it resets, with %i values", async (end) => {
    const chain = from(counter(end, reset));
    expect([chain.count(), chain.first(1).length, [...chain].length]).toEqual([end, Math.min(end, 1), end]);
    const later = fromAsync(counter(end, reset, Symbol.asyncIterator, async (result) => result));
    expect([await later.count(), await later.count()]).toEqual([end, end]);
  });

  test("is refused at once if it plainly does not", () => {
    const chain = from(
      counter(9, function () {
        return this;
      }),
    );
    chain.first();
    expect(() => chain.first()).toThrow(/only once/);
  });

  test("and otherwise when it comes back empty", async () => {
    const shared = counter(2, note);
    for (const chain of [from(counter(2, note)), from({ [Symbol.iterator]: () => shared })]) {
      expect(chain.count()).toBe(2);
      expect(() => chain.count()).toThrow(/only once/);
    }
    const later = fromAsync(counter(2, note, Symbol.asyncIterator, async (result) => result));
    await later.count();
    await expect(later.count()).rejects.toThrow(/only once/);
  });
});

describe("closing", () => {
  const failing = from(function* () {
    try {
      yield* [1, 2];
    } finally {
      raise("closing");
    }
  });
  function raise(message) {
    throw new Error(message);
  }

  test.each(Object.entries({ source: failing.lazy(), zip: one().zip(failing), flatMap: one().flatMap(() => failing) }))(
    "a failure in %s loses to the block's error, and wins over a jump",
    (_, chain) => {
      expect(() => chain.each(() => raise("block"))).toThrow("block");
      expect(() => [...chain.map(() => raise("block"))]).toThrow("block");
      expect(() => breakable((brk) => chain.each(brk))).toThrow("closing");
    },
  );

  test("a producer that ran ahead keeps its late error from an earlier block's", () => {
    const producer = enumerator((y) => [y.yield(1), raise("late")]);
    expect(() => [...producer.lazy().map(() => raise("block"))]).toThrow("block");
  });
});

describe("thousands of", () => {
  const page = (n) => one().flatMap(() => (n > 0 ? page(n - 1) : [1]));
  const STEPS = {
    maps: (chain) => chain.map((n) => n),
    flatMaps: (chain) => chain.flatMap((n) => range(1, n)),
    zips: (chain) => chain.zip(new Set()).map(([n]) => n),
    chains: (chain) => chain.chain([]),
    "chains as arguments": (chain) => from([]).chain(chain.lazy().map((n) => n)),
    froms: (chain) => from(chain),
  };

  test.each([
    ...Object.entries(STEPS).map(([name, step]) => [name, repeat(5000, one(), step)]),
    ["levels", page(5000)],
  ])("%s fit on the stack", (_, chain) => {
    expect([chain.toArray(), [...chain], chain.first(), chain.next()]).toEqual([[1], [1], 1, 1]);
    chain.close();
  });

  test("open levels are closed, innermost first", () => {
    const closed = [];
    const level = (n) =>
      from(function* () {
        try {
          yield n;
        } finally {
          closed.push(n);
        }
      })
        .lazy()
        .flatMap(() => (n > 0 ? level(n - 1) : [0]));
    level(4999).first();
    expect(closed).toEqual(range(0, 4999).toArray());
  });
});

test("join refuses an array that holds itself, but not one that appears twice", () => {
  const ring = [1];
  expect(from([ring, ring]).join()).toBe("11");
  ring.push(ring);
  expect(() => from([ring]).join()).toThrow(/contains itself/);
});
