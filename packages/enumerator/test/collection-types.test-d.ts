import {
  Enumerable,
  type Enumerator,
  enumerator,
  enumFor,
  from,
  Hash,
  type HashWithDefault,
  type Lazy,
  type List,
  produce,
  range,
} from "@blockwise/enumerator";
import { type AsyncEnumerator, fromAsync } from "@blockwise/enumerator/async";
import { expectTypeOf, test } from "vitest";

const numbers = from([1, 2]);

test("Array's methods follow the kind of their receiver", () => {
  expectTypeOf(numbers.sort().reverse().slice(range(0, 1))).toEqualTypeOf<List<number>>();
  expectTypeOf(numbers.lazy().concat(["a"])).toEqualTypeOf<Lazy<number | string>>();
  expectTypeOf(fromAsync([1]).difference(fromAsync([2]))).toEqualTypeOf<AsyncEnumerator<number>>();
  expectTypeOf(fromAsync([1]).last(2)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(numbers.sample()).toEqualTypeOf<number | undefined>();
  expectTypeOf(numbers.sort().bsearch((n) => n > 1)).toEqualTypeOf<number | undefined>();
  // @ts-expect-error an enumerator has no indexes to search
  numbers.bsearch;
  // @ts-expect-error a string is no array
  numbers.concat("ab");
});

test("flatten and transpose see into arrays and Lists", () => {
  const nested = from([[[1]]]);
  expectTypeOf(nested.flatten()).toEqualTypeOf<List<number>>();
  expectTypeOf(nested.flatten(1)).toEqualTypeOf<List<number[]>>();
  expectTypeOf(nested.flatten(Number("1"))).toEqualTypeOf<List<number | number[] | number[][]>>();
  expectTypeOf(from([numbers.sort(), "ab"]).flatten()).toEqualTypeOf<List<number | string>>();
  type Tree = number | Tree[];
  expectTypeOf(from<Tree>([]).flatten()).toEqualTypeOf<List<number>>();
  expectTypeOf(from([[1], [2]]).transpose()).toEqualTypeOf<List<number[]>>();
  expectTypeOf(from([numbers.sort()]).transpose()).toEqualTypeOf<List<number[]>>();
  // @ts-expect-error not rows
  numbers.transpose();
});

test("Hash", () => {
  const stock = new Hash([["tea", 2]]);
  expectTypeOf(stock.get("tea")).toEqualTypeOf<number | undefined>();
  expectTypeOf(stock.merge({ jam: true as boolean })).toEqualTypeOf<Hash<string, number | boolean>>();
  expectTypeOf(stock.merge(stock, (_, a, b) => a + b)).toEqualTypeOf<Hash<string, number>>();
  expectTypeOf(stock.merge(stock, { jam: 1 }, (_, a, b) => a + b)).toEqualTypeOf<Hash<string, number>>();
  expectTypeOf(stock.transformKeys((name) => name.length)).toEqualTypeOf<Hash<number, number>>();
  expectTypeOf(stock.fetchValues("a", (name) => name)).toEqualTypeOf<List<number | string>>();
  expectTypeOf(stock.invert()).toEqualTypeOf<Hash<number, string>>();
});

test("a Hash with a default always has a value", () => {
  expectTypeOf(new Hash([["tea", 2]], { default: 0 }).get("jam")).toEqualTypeOf<number>();
  expectTypeOf(new Hash([], { default: 0 }).get("jam")).toEqualTypeOf<number>();
  const counts: HashWithDefault<string, number> = new Hash([], { default: 0 });
  expectTypeOf(counts).toExtend<Hash<string, number>>();
  expectTypeOf(new Hash<string, number>([], { default: 0 })).toEqualTypeOf<Hash<string, number>>();
});

test("sources", () => {
  expectTypeOf(
    enumerator(function* () {
      yield 1;
    }),
  ).toEqualTypeOf<Enumerator<number>>();
  expectTypeOf(produce(1, (n) => n * 2, { size: 3 })).toEqualTypeOf<Enumerator<number>>();
  expectTypeOf(enumFor(numbers, "cycle")).toEqualTypeOf<Enumerator<number>>();
  expectTypeOf(numbers.lazy().toEnum("eachSlice", 3)).toEqualTypeOf<Lazy<number[]>>();
  expectTypeOf(range(1, 9).step(2).step).toEqualTypeOf<number>();
});

test("an Enumerable has an iterator, or an each whose block is optional", () => {
  class Iterated extends Enumerable<number> {
    override *[Symbol.iterator]() {
      yield 1;
    }
  }
  class Optional extends Enumerable<string> {
    each(block?: (card: string) => unknown) {
      if (!block) return enumFor(this);
      block("ace");
      return this;
    }
  }
  class Overloaded extends Enumerable<string> {
    each(): Enumerator<string>;
    each(block: (card: string) => unknown): this;
    each(block?: (card: string) => unknown): Enumerator<string> | this {
      return block ? this : enumFor(this);
    }
  }
  expectTypeOf(new Iterated().max()).toEqualTypeOf<number | undefined>();
  expectTypeOf(new Optional().each().first()).toEqualTypeOf<string | undefined>();
  expectTypeOf(new Overloaded().each().next()).toEqualTypeOf<string>();
});
