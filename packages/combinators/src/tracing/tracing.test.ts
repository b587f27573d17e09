import { around, nesting, trace } from "@blockwise/combinators";
import { catchTag, throwTag } from "@blockwise/control";
import { ArgumentError } from "@blockwise/values";
import { expect, test, vi } from "vitest";

function recorder() {
  const lines = [];
  return { lines, write: (line) => lines.push(line) };
}

test("logs calls, results, errors and jumps as a tree", () => {
  const { lines, write } = recorder();
  const run = trace(
    function run(n, end) {
      return n ? self(n - 1, end) : ends[end]();
    },
    { write },
  );
  const self = run;
  const ends = {
    ok: () => [1],
    error: () => {
      throw new RangeError("too\nfar");
    },
    jump: () => throwTag("t", 5),
  };
  expect(() => run(1, "error")).toThrow(RangeError);
  expect([catchTag("t", () => run(0, "jump")), run(1, "ok")]).toEqual([5, [1]]);
  expect(lines).toEqual([
    ...['run(1, "error")', '  run(0, "error")', "  !! RangeError: too far", "!! RangeError: too far"],
    ...['run(0, "jump")', '~> throw "t", 5'],
    ...['run(1, "ok")', '  run(0, "ok")', "  => [1]", "=> [1]"],
  ]);
});

test("async calls nest across an await, and concurrent ones stay side by side", async () => {
  const { lines, write } = recorder();
  const { load } = {
    async load(n) {
      await null;
      if (n < 0) throw new Error("no");
      return n ? Promise.all([traced(0), traced(0)]) : "leaf";
    },
  };
  const traced = trace(load, { write });
  await traced(1);
  await expect(traced(-1)).rejects.toThrow("no");
  expect(lines).toEqual([
    ...[
      "load(1)",
      "  load(0)",
      "  load(0)",
      '  load(0) => "leaf"',
      '  load(0) => "leaf"',
      'load(1) => ["leaf", "leaf"]',
    ],
    ...["load(-1)", "load(-1) !! Error: no"],
  ]);
});

class Stack {
  #items = [];
  push(item) {
    this.#items.push(item);
    return this;
  }
  pushTwice(item) {
    return this.push(item).push(item).#items.length;
  }
  inspect() {
    return `#<Stack ${this.#items}>`;
  }
  get trap() {
    throw new Error("read");
  }
}

test("an object's methods are traced in place, and logging is not itself logged", () => {
  const { lines, write } = recorder();
  const stack = new Stack();
  expect(trace(stack, { write }) === stack).toBe(true);
  stack.pushTwice(1);
  new Stack().push(2);
  expect(lines).toEqual(["pushTwice(1)", "  push(1)", "  => #<Stack 1>", "  push(1)", "  => #<Stack 1,1>", "=> 2"]);
});

test("aborting leaves the object as it was, in any order with other advice", () => {
  const { lines, write } = recorder();
  const stack = new Stack();
  const controller = new AbortController();
  trace(stack, { write, signal: controller.signal });
  const abs = trace(Math.abs, { write, signal: controller.signal });
  const undo = around(stack, "push", (proceed, item) => proceed(item));
  controller.abort();
  expect([stack.pushTwice(1), abs(-1)]).toEqual([2, 1]);
  undo();
  expect([lines, Reflect.ownKeys(stack)]).toEqual([[], []]);
});

test("a class has its static and instance methods traced, to the console by default", () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  class Coin {
    static toss() {
      return new Coin().side();
    }
    side() {
      return 1;
    }
  }
  trace(Coin).toss();
  expect(log.mock.calls.flat()).toEqual(["toss()", "  side()", "  => 1", "=> 1"]);
  log.mockRestore();
});

test("trace refuses bad input", () => {
  for (const args of [[1], [{}, { write: 1 }], [{}, { signal: 1 }], [{}, { log() {} }], [Object.freeze({ f() {} })]]) {
    expect(() => trace(...args)).toThrow(ArgumentError);
  }
});

test("nesting restores its depth however a body ends", async () => {
  const level = nesting();
  expect(level.within(() => level.within((depth) => [depth, level.depth]))).toEqual([2, 2]);
  expect(() => level.within(() => JSON.parse(""))).toThrow(SyntaxError);
  catchTag("t", () => level.within(() => throwTag("t")));
  expect(await level.within(async () => (await null) ?? level.depth)).toBe(1);
  await Promise.allSettled([level.within(async () => JSON.parse("")), level.within(async () => await null)]);
  expect(() => level.within()).toThrow(ArgumentError);
  expect(level.depth).toBe(0);
});
