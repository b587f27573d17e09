import { type Hash, type List, range } from "@blockwise/enumerator";
import { type AsyncEnumerator, asyncEnumerator, events, fromAsync, lines } from "@blockwise/enumerator/async";
import { expectTypeOf, test } from "vitest";

const numbers = fromAsync([1, 2]);
async function* words() {
  yield "a" as string;
}

test("sources give their element type", () => {
  expectTypeOf(fromAsync(words)).toEqualTypeOf<AsyncEnumerator<string>>();
  expectTypeOf(fromAsync(words())).toEqualTypeOf<AsyncEnumerator<string>>();
  expectTypeOf(fromAsync([Promise.resolve(1)])).toEqualTypeOf<AsyncEnumerator<number>>();
  expectTypeOf(fromAsync(range(1))).toEqualTypeOf<AsyncEnumerator<number>>();
  expectTypeOf(fromAsync(new ReadableStream<Date>())).toEqualTypeOf<AsyncEnumerator<Date>>();
  expectTypeOf(lines(new Uint8Array())).toEqualTypeOf<AsyncEnumerator<string>>();
  expectTypeOf(lines(new Blob().stream())).toEqualTypeOf<AsyncEnumerator<string>>();
  expectTypeOf(events(new EventTarget(), "tick")).toEqualTypeOf<AsyncEnumerator<Event>>();
  expectTypeOf(events<number>({ on() {}, off() {} }, "tick")).toEqualTypeOf<AsyncEnumerator<number>>();
  // @ts-expect-error numbers are not chunks
  lines([1]);
  // @ts-expect-error the producer yields strings
  asyncEnumerator<string>((y) => y.yield(1));
});

test("blocks are awaited, and guards narrow", () => {
  const options = { concurrency: 2 };
  expectTypeOf(numbers.map(async (n) => `${n}`)).toEqualTypeOf<AsyncEnumerator<string>>();
  expectTypeOf(numbers.map(async (_, signal) => signal, options)).toEqualTypeOf<AsyncEnumerator<AbortSignal>>();
  expectTypeOf(numbers.flatMap(words, options)).toEqualTypeOf<AsyncEnumerator<string>>();
  expectTypeOf(numbers.flatMap(async (n) => [n])).toEqualTypeOf<AsyncEnumerator<number>>();
  expectTypeOf(numbers.zip(words())).toEqualTypeOf<AsyncEnumerator<[number, string | undefined]>>();
  expectTypeOf(numbers.chain(words()).select((x) => typeof x === "string", options)).toEqualTypeOf<
    AsyncEnumerator<string>
  >();
  // @ts-expect-error a block gets a signal only with options
  numbers.map((n: number, _signal: AbortSignal) => n);
  // @ts-expect-error reject is not concurrent
  numbers.reject(Boolean, options);
});

test("results are promises", () => {
  expectTypeOf(numbers.next()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(numbers.first()).toEqualTypeOf<Promise<number | undefined>>();
  expectTypeOf(numbers.sort(async (a, b) => a - b)).toEqualTypeOf<Promise<List<number>>>();
  expectTypeOf(numbers.groupBy(async (n) => `${n}`)).toEqualTypeOf<Promise<Hash<string, number[]>>>();
  expectTypeOf(numbers).toExtend<AsyncIterable<number> & AsyncDisposable>();
  // @ts-expect-error strings have no sum
  fromAsync(words).sum();
});
