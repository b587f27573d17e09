import {
  Enumerator,
  enumerator,
  enumFor,
  from,
  Hash,
  produce,
  range,
  setCompileMode,
  times,
  withEnumerable,
} from "@blockwise/enumerator";
import { expect, test } from "vitest";

// Reading this fails the test: a bad argument is refused at the call.
const e = from(() => expect.unreachable()).lazy();
const block = () => {};

test.each([
  [() => e.take(-1), "take: expected an integer of at least 0, got -1"],
  [() => e.drop(1.5), "drop: expected an integer of at least 0, got 1.5"],
  [() => e.first("2"), 'first: expected an integer of at least 0, got "2"'],
  [() => e.eachSlice(0), "eachSlice: expected an integer of at least 1, got 0"],
  [() => e.eachCons(), "eachCons: expected an integer of at least 1, got nil"],
  [() => e.maxBy(-1, block), "maxBy: expected an integer of at least 0, got -1"],
  [() => e.cycle(0.5), "cycle: expected an integer, or nothing for ever, got 0.5"],
  [() => e.withIndex("1"), 'withIndex: expected an integer offset, got "1"'],
  [() => e.map("name"), 'map: expected a block (sym makes one of a name), got "name"'],
  [() => from((y) => y.yield(1)), "enumerator takes a callback"],
  [() => new Hash(0), "Hash: expected [key, value] pairs (see Hash.withDefault"],
  [() => enumFor({ *each() {} }).toArray(), "each must call its block"],
  [() => e.flatMap(), "tried to call lazy flatMap without a block"],
  [() => e.groupBy(1), "groupBy: expected a block, got 1"],
  [() => e.chunkWhile(), "chunkWhile: expected a block, got nil"],
  [() => e.sliceBefore(1, block), "sliceBefore: expected one pattern or block"],
  [() => e.grep(), "grep: expected a pattern, got none"],
  [() => e.inject(block, 0), "inject: expected a block after the initial value, got 0"],
  [() => e.reduce(0, block), "reduce: expected a block before the initial value, got 0"],
  [() => e.sum({}), "sum: expected a block, or a number"],
  [() => e.join(1), "join: expected a string, got 1"],
  [() => e.sort(true), "sort: expected a block, got true"],
  [() => from([2, 1]).sort((a, b) => a > b), "sort: expected the comparator to return a number, got true"],
  [() => range(1, "a"), 'range: expected bounds that can be compared, got [1, "a"]'],
  [() => range(1, 5, true), "range: expected { exclusive } as its options, got true"],
  [() => range(1, 5).step(0), "step: expected a number other than 0, got 0"],
  [() => times(1.5), "times: expected an integer, got 1.5"],
  [() => produce(1), "produce: expected a block, got 1"],
  [() => enumFor({}, "walk"), 'enumFor: expected the name of a method of {}, got "walk"'],
  [
    () =>
      enumerator(function* (y) {
        yield y;
      }),
    "a generator with no yielder",
  ],
  [() => enumerator(async function* () {}), "asyncEnumerator takes async ones"],
  [() => e.last(-1), "last: expected an integer of at least 0, got -1"],
  [() => e.slice(0.5), "slice: expected an integer, got 0.5"],
  [() => e.slice(range("a", "b")), 'slice: expected an integer, got "b"'],
  [() => e.valuesAt(0, "1"), 'valuesAt: expected an integer, got "1"'],
  [() => e.rotate(1.5), "rotate: expected an integer, got 1.5"],
  [() => e.flatten("1"), 'flatten: expected an integer, got "1"'],
  [() => e.sample(-1), "sample: expected an integer of at least 0, got -1"],
  [() => e.shuffle({ seed: 1 }), "shuffle: expected { random } as its options"],
  [() => e.sample({ random: 1 }), "sample: expected a function for random, got 1"],
  [() => from([1, 2]).shuffle({ random: () => 1 }), "shuffle: expected random to return a number from 0 to below 1"],
  [() => e.toEnum("walk"), "expected the name of a method"],
  [() => new Hash([], { fallback: 0 }), "Hash: expected { default } as its options"],
  [() => produce(1, block, { size: -1 }), "produce: expected a size"],
  [() => enumerator(block, { readahead: 1 }), "{ size, readAhead, replay } as its options, got {readahead: 1}"],
  [() => enumerator(block, { size: -1 }), "enumerator: expected a size"],
  [() => Hash.withDefault(0), "Hash.withDefault: expected a block, got 0"],
  [() => withEnumerable({}), "withEnumerable: expected a class, got {}"],
  [() => setCompileMode(false), 'setCompileMode: expected "auto", "off" or "always", got false'],
])("%#", (call, message) => {
  expect(call).toThrow(expect.objectContaining({ name: "ArgumentError", message: expect.stringContaining(message) }));
});

test.each([
  [() => new Enumerator(block), "enumerator(block)"],
  [() => e.zip(5), "zip: expected an iterable, got 5"],
  [() => e.chain(null), "chain: expected an iterable, got nil"],
  [() => e.concat("ab"), 'concat: expected an array, got "ab"'],
  [() => e.difference(5), "difference: expected an iterable, got 5"],
  [() => e.intersects(), "intersects: expected an iterable, got nil"],
  [() => new Hash().merge([[1, 2]]), "merge: expected a Hash, a Map or a plain object, got [[1, 2]]"],
  [() => range(1, 2).overlaps(1), "overlaps: expected a range, got 1"],
  [() => range(1, 2).bsearch(() => "a"), 'bsearch: expected the block to return a boolean or a number, got "a"'],
  [() => e.tally(block), "tallyBy takes a block"],
])("a TypeError where Ruby raises one: %#", (call, message) => {
  expect(call).toThrow(expect.objectContaining({ name: "TypeError", message: expect.stringContaining(message) }));
});
