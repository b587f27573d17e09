import {
  allOf,
  around,
  type Bounce,
  combination,
  fix,
  flow,
  include,
  mapDetect,
  memoize,
  not,
  partial,
  partialRight,
  pipe,
  prepend,
  product,
  trace,
  trampoline,
  walk,
} from "@blockwise/combinators";
import { from, range } from "@blockwise/enumerator";
import { sym } from "@blockwise/proc";
import { expectTypeOf, test } from "vitest";

const label = (count: number, unit: string, isExact: boolean) => `${isExact}${count}${unit}`;

test("combinatorics infer their tuples", () => {
  expectTypeOf(product([1], "ab", new Set([true])).toArray()).toEqualTypeOf<[number, string, boolean][]>();
  expectTypeOf(product(range(1, 2), from(["a"])).first(1)).toEqualTypeOf<[number, string][]>();
  expectTypeOf(combination(["a"], 2).toArray()).toEqualTypeOf<[string, string][]>();
  expectTypeOf(combination(["a"], 9).toArray()).toEqualTypeOf<string[][]>();
});

test("partial leaves the other parameters", () => {
  expectTypeOf(partial(label, 1)).parameters.toEqualTypeOf<[string, boolean]>();
  expectTypeOf(partial(label, 1, "m", true)).toEqualTypeOf<() => string>();
  expectTypeOf(partial(Math.max, 1)(2, 3)).toEqualTypeOf<number>();
  expectTypeOf(partial(Number.parseInt, "1")(2)).toEqualTypeOf<number>();
  expectTypeOf(partialRight(label, "m", true)).parameters.toEqualTypeOf<[number]>();
  expectTypeOf(partialRight(Number.parseInt, 2)).parameters.toEqualTypeOf<[string]>();
  expectTypeOf(partialRight(Math.max, 1)(2, 3)).toEqualTypeOf<number>();
  // @ts-expect-error the first is a number
  partial(label, "m");
  // @ts-expect-error the last is a boolean
  partialRight(label, "m");
});

test("flow and pipe infer each step", () => {
  expectTypeOf(
    flow(
      label,
      (text) => text.length,
      (n) => [n],
    )(1, "m", true),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(
    pipe(
      1,
      (n) => n + 1,
      (n) => `${n}`,
      (text) => text.length > 1,
    ),
  ).toEqualTypeOf<boolean>();
  expectTypeOf(pipe(" a", sym("trim"), sym("length"))).toEqualTypeOf<number>();
  // @ts-expect-error label gives a string
  flow(label, (n: number) => n);
  // @ts-expect-error a number is no string
  pipe(1, (text: string) => text);
});

test("patterns take their type from where they are used", () => {
  expectTypeOf(["a"].filter(allOf(/a/, (text) => text.length > 1))).toEqualTypeOf<string[]>();
  expectTypeOf(
    from([1])
      .select(not((n) => n > 1))
      .toArray(),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(
    from([1, "a"])
      .grep(allOf(Number, range(2, 5)))
      .toArray(),
  ).toEqualTypeOf<(string | number)[]>();
});

test("searches and recursion keep their types", () => {
  expectTypeOf(mapDetect([1], (n) => n > 1 && `${n}`)).toEqualTypeOf<string | undefined>();
  expectTypeOf(walk(1, (n) => [n + 1]).next().parent).toEqualTypeOf<number | undefined>();
  expectTypeOf(memoize(label)).toEqualTypeOf(label);
  expectTypeOf(trace(label)).toEqualTypeOf(label);
  expectTypeOf(fix((self: (n: number) => number, n: number) => n && self(n - 1))(1)).toEqualTypeOf<number>();
  const down = (n: number): Bounce<string> => (n ? () => down(n - 1) : "done");
  expectTypeOf(trampoline(down)(1)).toEqualTypeOf<string>();
});

test("advice and mixins follow the class", () => {
  class Shop {
    static open = true;
    constructor(readonly name: string) {}
    price(cents: number) {
      return cents;
    }
  }
  around(new Shop("a"), "price", (proceed, cents) => proceed(cents + 1));
  around(
    {
      one() {
        return 1;
      },
    },
    "one",
    (proceed) => proceed() + 1,
  );
  // @ts-expect-error no method
  around(new Shop("a"), "name", () => "");
  // @ts-expect-error it returns a number
  around(new Shop("a"), "price", () => "free");
  const Mixed = prepend(include(Shop, { one: () => 1 }), {
    price(cents: number): number {
      return super.price(cents);
    },
  });
  expectTypeOf([new Mixed("a").one(), new Mixed("a").price(1)]).toEqualTypeOf<number[]>();
  expectTypeOf(Mixed.open).toEqualTypeOf<boolean>();
});
