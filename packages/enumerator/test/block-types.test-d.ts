// The cures in a block's type, which are for errors, change nothing for a block that is right.
import { Enumerable, from, type List } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { expectTypeOf, test } from "vitest";

const numbers = from([1, 2]);
const users = from([{ name: "Ann" }]);

test("a generic block is inferred through", () => {
  const wrap = <A>(value: A): A[] => [value];
  const isPresent = <A>(value: A): value is NonNullable<A> => value != null;
  expectTypeOf(numbers.map(wrap)).toEqualTypeOf<List<number[]>>();
  expectTypeOf(from([1, undefined]).select(isPresent)).toEqualTypeOf<List<number>>();
});

test("a call that makes the block learns the element's type, and sees tuples", () => {
  const field =
    <O, Name extends keyof O>(name: Name) =>
    (object: O) =>
      object[name];
  const wrapped = <Args extends unknown[], R>(block: (...args: Args) => R) => block;
  expectTypeOf(users.map(field("name"))).toEqualTypeOf<List<string>>();
  expectTypeOf(numbers.map(wrapped((n) => [n, "a".repeat(n)]))).toEqualTypeOf<List<[number, string]>>();
});

test("a block may have further parameters that it does not need", () => {
  expectTypeOf(numbers.map((...args) => args)).toEqualTypeOf<List<[value: number]>>();
  expectTypeOf(numbers.map((n, unit = "px") => n + unit)).toEqualTypeOf<List<string>>();
  expectTypeOf(from(["1"]).map(parseInt)).toEqualTypeOf<List<number>>();
});

test("a fold may start from a function", () => {
  type Step = (n: number) => number;
  const same: Step = (n) => n;
  expectTypeOf(numbers.inject(same, (step, n) => (m) => step(m) + n)).toEqualTypeOf<Step>();
  expectTypeOf(numbers.reduce((step, n) => (m) => step(m) + n, same)).toEqualTypeOf<Step>();
});

test("a block's type can be named, called and overridden", () => {
  const call = (block: Parameters<List<number>["tapEach"]>[0]) => [1].map(block).concat(block(2));
  expectTypeOf(call(String)).toEqualTypeOf<unknown[]>();
  abstract class Logged extends Enumerable<number> {
    override tapEach(block: (value: number) => unknown) {
      return super.tapEach(block);
    }
  }
  expectTypeOf<Logged>().toExtend<Enumerable<number>>();
});

test("a concurrent select types its signal", () => {
  fromAsync([1]).select(async (_, signal) => expectTypeOf(signal).toEqualTypeOf<AbortSignal>(), { concurrency: 2 });
});
