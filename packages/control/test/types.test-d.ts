import {
  breakable,
  catchTag,
  type Exit,
  Fiber,
  loop,
  loopWhile,
  redoable,
  rescue,
  retrying,
  returnable,
  tag,
  throwTag,
} from "@blockwise/control";
import { expectTypeOf, test } from "vitest";

const found = tag<number>("found");

test("a typed tag types its throws and its catch", () => {
  expectTypeOf(catchTag(found, () => "none")).toEqualTypeOf<number | string>();
  expectTypeOf(catchTag(found, () => {})).toEqualTypeOf<number | undefined>();
  expectTypeOf(catchTag(found, () => throwTag(found, 1))).toEqualTypeOf<number>();
  expectTypeOf(catchTag(found, async () => "none")).toEqualTypeOf<Promise<number | string>>();
  expectTypeOf(catchTag<number>((done) => throwTag(done, 1))).toEqualTypeOf<number>();
  // @ts-expect-error: the tag carries numbers
  expectTypeOf(() => throwTag(found, "1")).toBeFunction();
  // @ts-expect-error: a number is required
  expectTypeOf(() => throwTag(found)).toBeFunction();
});

test("plain tags carry anything", () => {
  const symbol = Symbol("a");
  expectTypeOf(catchTag(symbol, () => throwTag(symbol, 1))).toBeUnknown();
  expectTypeOf(catchTag("a", async () => throwTag("a"))).toEqualTypeOf<Promise<unknown>>();
  expectTypeOf(catchTag((fresh) => throwTag(fresh))).toBeUnknown();
  expectTypeOf(catchTag(new Date(), (date) => throwTag(date, 1))).toBeUnknown();
});

test("an exit's type is stated once, on the call or on the exit", () => {
  expectTypeOf(breakable<number>((brk) => brk(1))).toEqualTypeOf<number>();
  expectTypeOf(breakable<number>((brk) => [1].forEach(brk))).toEqualTypeOf<number | undefined>();
  expectTypeOf(breakable<number>(async (brk) => brk(1))).toEqualTypeOf<Promise<number>>();
  expectTypeOf(breakable<number>(async () => {})).toEqualTypeOf<Promise<number | undefined>>();
  expectTypeOf(returnable((_ret: Exit<number>) => "none")).toEqualTypeOf<number | string>();
  // @ts-expect-error: the exit takes a number
  breakable<number>((brk) => brk("1"));
});

test("exits never return, so they narrow", () => {
  const maybe = "a" as string | undefined;
  returnable((ret: Exit<number>) => {
    if (maybe === undefined) ret(0);
    expectTypeOf(maybe).toBeString();
  });
  if (maybe === undefined) throwTag(found, 0);
  expectTypeOf(maybe).toBeString();
});

test("loops", () => {
  expectTypeOf(loop<number>((brk) => brk(1))).toEqualTypeOf<number>();
  expectTypeOf(loop((_brk: Exit<number>) => {})).toEqualTypeOf<number>();
  expectTypeOf(loop<number>(async () => {})).toEqualTypeOf<Promise<number>>();
  expectTypeOf(
    loopWhile<number>(
      () => true,
      (brk) => brk(1),
    ),
  ).toEqualTypeOf<number | undefined>();
  expectTypeOf(
    loopWhile<number>(
      async () => true,
      () => {},
    ),
  ).toEqualTypeOf<Promise<number | undefined>>();
});

test("retrying, redoable and rescue", () => {
  expectTypeOf(retrying((retry, n) => (n < 3 ? retry() : n))).toEqualTypeOf<number>();
  expectTypeOf(retrying(async (_, n) => n)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(["a"].map(redoable((redo, s) => s || redo()))).toEqualTypeOf<string[]>();
  expectTypeOf(
    rescue(
      () => 1,
      RangeError,
      (error) => error.message,
    ),
  ).toEqualTypeOf<number | string>();
  expectTypeOf(
    rescue(
      async () => 1,
      async () => "a",
    ),
  ).toEqualTypeOf<Promise<number | string>>();
});

test("a fiber is typed by its body", () => {
  const sums = new Fiber(function* (first: number): Generator<number, string, number> {
    return String(yield first);
  });
  expectTypeOf(sums).toEqualTypeOf<Fiber<number | string, number>>();
  // @ts-expect-error It takes numbers.
  sums.resume("1");
  const later = new Fiber(async function* () {
    yield Math.random();
    return Math.random();
  });
  expectTypeOf(later.resume()).toEqualTypeOf<Promise<number>>();
});
