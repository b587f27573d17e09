import {
  Enumerable,
  type Enumerator,
  enumerator,
  enumFor,
  from,
  Hash,
  type Lazy,
  type List,
  produce,
  range,
  withEnumerable,
} from "@blockwise/enumerator";
import type { ValueSet } from "@blockwise/values";
import { expectTypeOf, test } from "vitest";

const numbers = from([1, 2]);
const words = from(["a"]);
const mixed = from([1, "a", undefined]);
const isText = (value: unknown): value is string => typeof value === "string";

test("sources know their element", () => {
  expectTypeOf(from(new Map([["a", 1]])).next()).toEqualTypeOf<[string, number]>();
  expectTypeOf(from({ a: 1 }).next()).toEqualTypeOf<[string, number]>();
  expectTypeOf(range(1n).step(2n).next()).toEqualTypeOf<bigint>();
  expectTypeOf(range("a", "z").next()).toEqualTypeOf<string>();
  expectTypeOf(produce(1, (n) => n + 1).next()).toEqualTypeOf<number>();
  expectTypeOf(enumerator<Date>((y) => y.yield(new Date())).next()).toEqualTypeOf<Date>();
  const tree = { walk: (_depth: number, _block?: (name: string) => void) => {} };
  expectTypeOf(enumFor(tree, "walk", 1).next()).toEqualTypeOf<string>();
  // @ts-expect-error a wrong argument
  enumFor(tree, "walk", "deep");
  // @ts-expect-error no such method
  enumFor(tree, "run");
  // @ts-expect-error promises are for fromAsync
  from(Promise.resolve([1]));
  // @ts-expect-error bounds of two types
  range(1, "a");
});

test("eager and lazy chains keep their kind", () => {
  expectTypeOf(numbers.map(String).select(Boolean)).toEqualTypeOf<List<string>>();
  expectTypeOf(numbers.eachSlice(2)).toEqualTypeOf<Enumerator<number[]>>();
  expectTypeOf(numbers.lazy().map(String).eachSlice(2).take(1)).toEqualTypeOf<Lazy<string[]>>();
  expectTypeOf(numbers.lazy().eager().take(1)).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.lazy().sort()).toEqualTypeOf<List<number>>();
  expectTypeOf(
    words
      .tally()
      .maxBy(3, ([, count]) => count)
      .toArray(),
  ).toEqualTypeOf<[string, number][]>();
  // @ts-expect-error a lazy map needs its block
  numbers.lazy().map();
  // @ts-expect-error a block gets the element alone
  numbers.map((n: number, index: number) => n + index);
});

test("guards and patterns narrow", () => {
  expectTypeOf(mixed.select(isText)).toEqualTypeOf<List<string>>();
  expectTypeOf(mixed.select((x) => typeof x === "number")).toEqualTypeOf<List<number>>();
  expectTypeOf(mixed.reject(isText).compact()).toEqualTypeOf<List<number>>();
  expectTypeOf(mixed.find(isText)).toEqualTypeOf<string | undefined>();
  expectTypeOf(mixed.partition(isText)).toEqualTypeOf<[string[], (number | undefined)[]]>();
  expectTypeOf(mixed.grep(Number)).toEqualTypeOf<List<number>>();
  expectTypeOf(mixed.grep(/a/, (text) => text.length)).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.grep((n) => n > 1)).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.filterMap((n) => n > 1 && String(n))).toEqualTypeOf<List<string>>();
  expectTypeOf(numbers.sliceBefore((n) => n > 1).next()).toEqualTypeOf<number[]>();
  expectTypeOf(from([1, 1n]).grep(BigInt)).toEqualTypeOf<List<bigint>>();
  expectTypeOf(numbers.all((n) => n > 1)).toEqualTypeOf<boolean>();
  // @ts-expect-error a predicate of another type
  numbers.any((text: string) => text.length);
});

test("shapes", () => {
  expectTypeOf(numbers.flatMap((n) => (n > 1 ? [n] : range(1, n)))).toEqualTypeOf<List<number>>();
  expectTypeOf(words.flatMap((word) => word.trim())).toEqualTypeOf<List<string>>();
  expectTypeOf(words.flatMap((word) => new Set([word]))).toEqualTypeOf<List<Set<string>>>();
  expectTypeOf(numbers.zip(words, [true]).first()).toEqualTypeOf<
    [number, string | undefined, boolean | undefined] | undefined
  >();
  expectTypeOf(numbers.chain(words).next()).toEqualTypeOf<number | string>();
  expectTypeOf(numbers.eachCons(2).next()).toEqualTypeOf<[number, number]>();
  expectTypeOf(words.groupBy((word) => [word, 1])).toEqualTypeOf<Hash<[string, number], string[]>>();
  expectTypeOf(words.toHash((word) => [word, 1])).toEqualTypeOf<Hash<string, number>>();
  expectTypeOf(words.withIndex(1).toHash()).toEqualTypeOf<Hash<string, number>>();
  expectTypeOf(words.toSet()).toEqualTypeOf<ValueSet<string>>();
  expectTypeOf(words.inject(0, (total, word) => total + word.length)).toEqualTypeOf<number>();
  // @ts-expect-error no pairs
  numbers.toHash();
});

test("a pair made by a block keeps the types of its parts", () => {
  expectTypeOf(words.map((word) => [word, word.length]).toHash()).toEqualTypeOf<Hash<string, number>>();
  expectTypeOf(words.lazy().map((word) => [word, 1])).toEqualTypeOf<Lazy<[string, number]>>();
  expectTypeOf(words.filterMap((word) => word !== "" && [word, 1])).toEqualTypeOf<List<[string, number]>>();
});

test("a block may still give anything", () => {
  const ignore = (): void => {};
  const each = <U>(block: (n: number) => U): List<U> => numbers.map(block);
  expectTypeOf(each((): unknown => 1)).toEqualTypeOf<List<unknown>>();
  expectTypeOf(numbers.map((): unknown => 1)).toEqualTypeOf<List<unknown>>();
  expectTypeOf(numbers.map(ignore)).toEqualTypeOf<List<void>>();
  expectTypeOf(numbers.map(() => 0)).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.map<number[]>((n) => [n])).toEqualTypeOf<List<number[]>>();
});

test("a block-less method gives what it would have", () => {
  expectTypeOf(words.map().withIndex(1, (word, i) => word.length > i)).toEqualTypeOf<List<boolean>>();
  expectTypeOf(words.groupBy().withIndex((_, i) => i % 2)).toEqualTypeOf<Hash<number, string[]>>();
  expectTypeOf(words.select().eachWithIndex((_, i) => i)).toEqualTypeOf<List<string>>();
  expectTypeOf(
    words
      .flatMap()
      .withIndex()
      .each(([, i]) => [i]),
  ).toEqualTypeOf<List<number>>();
});

test("only numbers have a sum", () => {
  expectTypeOf(numbers.sum()).toEqualTypeOf<number>();
  expectTypeOf(from([1n]).sum(0n)).toEqualTypeOf<bigint>();
  expectTypeOf(words.sum((word) => word.length)).toEqualTypeOf<number>();
  // @ts-expect-error strings
  words.sum();
  // @ts-expect-error perhaps nil
  from([1, undefined]).sum();
  // @ts-expect-error a block that gives strings
  numbers.sum(String);
});

test("a Hash is a Map that stays a Hash", () => {
  const counts = words.tally();
  expectTypeOf(counts).toExtend<Map<string, number>>();
  expectTypeOf(counts.select(([, n]) => n > 1).transformValues(String)).toEqualTypeOf<Hash<string, string>>();
  expectTypeOf(counts.fetch("a", () => null)).toEqualTypeOf<number | null>();
  expectTypeOf(Hash.withDefault((key: string) => [key]).get("a")).toEqualTypeOf<string[]>();
});

test("classes join in, and collections are covariant", () => {
  class Deck extends Enumerable<string> {
    override readonly size = 52;
    each(block: (card: string) => void) {
      block("A");
    }
  }
  class Shelf extends withEnumerable(Date)<string> {
    each(block: (title: string) => void) {
      block(this.toISOString());
    }
  }
  class Plain {
    each(block: (n: number) => void) {
      block(1);
    }
  }
  expectTypeOf(new Deck().map((card) => card.length)).toEqualTypeOf<List<number>>();
  expectTypeOf(new Shelf(0).max()).toEqualTypeOf<string | undefined>();
  expectTypeOf(new (withEnumerable(Plain))().sum()).toEqualTypeOf<number>();
  const all: Enumerable<string | number>[] = [new Deck(), numbers, words.sort(), range(1), numbers.map()];
  expectTypeOf(all).toBeArray();
});
