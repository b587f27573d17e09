import { dispatcher, instanceEval, lambda, method, proc, send, sym, withMethodMissing, yieldTo } from "@blockwise/proc";
import { expectTypeOf, test } from "vitest";

const label = lambda((count: number, unit: string, isExact: boolean) => `${isExact}${count}${unit}`);

test("a lambda keeps its function's type", () => {
  expectTypeOf(label).parameters.toEqualTypeOf<[number, string, boolean]>();
  expectTypeOf(lambda(<T>(value: T) => [value])("a")).toEqualTypeOf<string[]>();
  expectTypeOf(lambda((a: number, b = 2) => a + b)(1, 3)).toEqualTypeOf<number>();
  expectTypeOf(proc(label)).toEqualTypeOf(label);
  expectTypeOf([1].find(lambda((n) => n > 1))).toEqualTypeOf<number | undefined>();
  // @ts-expect-error too few
  label(1);
});

test("a proc takes fewer, more or one array", () => {
  const repeat = proc((text: string, count: number) => text.repeat(count));
  expectTypeOf([repeat("a"), repeat("a", 1, true), repeat(["a", 1])]).toEqualTypeOf<string[]>();
  const pairs: [string, number][] = [];
  const each = <T, R>(_list: T[], _block: (element: T) => R): R[] => [];
  expectTypeOf(each(pairs, repeat)).toEqualTypeOf<string[]>();
  expectTypeOf(
    each(
      [[1, 2]],
      proc((a: number, b: number) => a * b),
    ),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(
    each(
      [[1, 2]],
      proc((a: number, ...more: number[]) => a + more.length),
    ),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(
    each(
      [1],
      proc((n: number) => n > 1),
    ),
  ).toEqualTypeOf<boolean[]>();
  // @ts-expect-error the wrong order
  repeat([1, "a"]);
  // @ts-expect-error one parameter does not spread
  proc((n: number) => n)([1]);
});

test("curry takes one argument or several", () => {
  const curried = label.curry();
  expectTypeOf([curried(1)("m")(true), curried(1, "m")(true), curried(1, "m", true)]).toEqualTypeOf<string[]>();
  expectTypeOf(lambda((a: number, b = 1) => a + b).curry()(1)).toEqualTypeOf<number>();
  expectTypeOf(lambda((a: number, b = 1) => a + b).curry(2)(1)(2)).toEqualTypeOf<number>();
  expectTypeOf(lambda((...words: string[]) => words).curry(3)("a")("b")("c")).toEqualTypeOf<string[]>();
  expectTypeOf(lambda(() => 1).curry()()).toEqualTypeOf<number>();
  expectTypeOf(proc((a: number, b: number) => a + b).curry()(1)(2)).toEqualTypeOf<number>();
  expectTypeOf(curried(1)("m").andThen((text) => text.length)(true)).toEqualTypeOf<number>();
  // @ts-expect-error the second is a string
  curried(1)(2);
});

test("composition follows the types through", () => {
  expectTypeOf(label.andThen((text) => text.length)(1, "m", true)).toEqualTypeOf<number>();
  expectTypeOf(lambda((text: string) => [text]).compose(label)(1, "m", true)).toEqualTypeOf<string[]>();
  // @ts-expect-error it gives a string
  label.andThen((n: number) => n);
});

test("a stated signature types the callers' side", () => {
  const wrap = lambda((first: string, middle: number[], last: boolean) => [first, middle, last].length, {
    parameters: [
      ["req", "first"],
      ["rest", "middle"],
      ["req", "last"],
    ],
  });
  expectTypeOf([wrap("a", true), wrap("a", 1, 2, true)]).toEqualTypeOf<number[]>();
  // @ts-expect-error the last is missing
  wrap("a", 1);
  const pad = lambda(
    (text: string, { width, fill = " " }: { width: number; fill?: string }) => text.padEnd(width, fill),
    {
      parameters: [
        ["req", "text"],
        ["keyreq", "width"],
        ["key", "fill"],
      ],
    },
  );
  expectTypeOf([pad("a", { width: 1 }), pad.curry()("a")({ width: 1 })]).toEqualTypeOf<string[]>();
  // @ts-expect-error a required keyword
  pad("a");
  const round = lambda((n: number, { digits = 0 }: { digits?: number }) => n.toFixed(digits), {
    parameters: [
      ["req", "n"],
      ["key", "digits"],
    ],
  });
  expectTypeOf([round(1), round(1, { digits: 2 }), round.curry()(1)]).toEqualTypeOf<string[]>();
});

test("sym is typed from where it is used", () => {
  const words = ["a"];
  expectTypeOf(words.map(sym("toUpperCase"))).toEqualTypeOf<string[]>();
  expectTypeOf(words.map(sym("length"))).toEqualTypeOf<number[]>();
  expectTypeOf(words.map(sym("split", ""))).toEqualTypeOf<string[][]>();
  expectTypeOf(words.map(sym("slice", 1))).toEqualTypeOf<string[]>();
  expectTypeOf(words.sort(sym("localeCompare"))).toEqualTypeOf<string[]>();
  expectTypeOf([1].reduce(sym("+"))).toEqualTypeOf<number>();
  expectTypeOf([1].map(sym("*", 2))).toEqualTypeOf<number[]>();
  expectTypeOf([1].map(sym(">", 2))).toEqualTypeOf<boolean[]>();
  expectTypeOf(label.andThen(sym("length"))(1, "m", true)).toEqualTypeOf<number>();
  // @ts-expect-error misspelt
  words.map(sym("toUppercase"));
  // @ts-expect-error slice takes numbers
  words.map(sym("slice", "1"));
  // @ts-expect-error strings do not multiply
  words.reduce(sym("*"));
});

test("send checks names and arguments", () => {
  expectTypeOf(send("a-b", "split", "-")).toEqualTypeOf<string[]>();
  expectTypeOf(send("a", "replace", "a", "b")).toEqualTypeOf<string>();
  expectTypeOf(send("a", "length")).toEqualTypeOf<number>();
  expectTypeOf(send([1], "at", 0)).toEqualTypeOf<number | undefined>();
  expectTypeOf(send(6, "*", 7)).toEqualTypeOf<number>();
  // @ts-expect-error no such method
  send("a", "nope");
  // @ts-expect-error repeat takes a number
  send("a", "repeat", "2");
  // @ts-expect-error repeat needs its count
  send("a", "repeat");
});

test("an object literal with methods can be given in place, and an unknown object takes any name", () => {
  expectTypeOf(
    send(
      {
        one() {
          return Math.abs(-1);
        },
      },
      "one",
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    method(
      {
        one() {
          return Math.abs(-1);
        },
      },
      "one",
    )(),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    dispatcher(
      {
        one() {
          return Math.abs(-1);
        },
      },
      ["one"],
    )("x"),
  ).toEqualTypeOf<number>();
  expectTypeOf(send({} as unknown, "any", 1)).toEqualTypeOf<unknown>();
  // @ts-expect-error no such method
  send({ one() {} }, "two");
});

test("method, dispatcher and the rest", () => {
  const calculator = { add: (a: number, b: number) => a + b, name: () => "c" };
  const add = method(calculator, "add");
  expectTypeOf([add(1, 2), add.curry()(1)(2), add.unbind().bind(calculator)(1, 2)]).toEqualTypeOf<number[]>();
  expectTypeOf(add.receiver).toEqualTypeOf(calculator);
  expectTypeOf(dispatcher(calculator, ["add"])("anything", 1)).toEqualTypeOf<number>();
  // @ts-expect-error no such method
  dispatcher(calculator, ["sub"]);
  const view = withMethodMissing(calculator, (name) => name);
  expectTypeOf(view.add(1, 2)).toEqualTypeOf<number>();
  expectTypeOf(view.other?.(1)).toEqualTypeOf<string | undefined>();
  const html = withMethodMissing<{ em(text: string): string }>({}, (name) => name);
  expectTypeOf(html.em("a")).toEqualTypeOf<string>();
  expectTypeOf(
    instanceEval("a", function () {
      return this.length;
    }),
  ).toEqualTypeOf<number>();
  // @ts-expect-error the block takes a number
  yieldTo((n: number) => n, "1");
});

test("send forwards a name that is known only at run time", () => {
  const forward = (name: string, args: unknown[]) => send([1], name, ...args);
  expectTypeOf(forward).returns.toBeUnknown();
});
