import {
  breakable,
  catchTag,
  Fiber,
  FiberError,
  LocalJumpError,
  throwTag,
  UncaughtThrowError,
} from "@blockwise/control";
import { afterEach, expect, test } from "vitest";
import { retained } from "../../test/support.ts";

afterEach(() => expect(retained()).toBe(0));

function* echo(first) {
  try {
    return [first, yield "ready"];
  } catch (error) {
    yield `caught ${error}`;
  }
}

test("values pass both ways, and the last resume gives the result", () => {
  for (const fiber of [new Fiber(echo), new Proxy(new Fiber(echo), {})]) {
    expect([fiber.resume(1), fiber.isAlive, fiber.resume(2), fiber.isAlive]).toEqual(["ready", true, [1, 2], false]);
    expect(() => fiber.resume()).toThrow(FiberError);
    expect(() => fiber.raise("late")).toThrow(FiberError);
  }
});

test("raise throws from the waiting yield, and an error that escapes ends the fiber", () => {
  const fiber = new Fiber(echo);
  expect(() => fiber.raise("early")).toThrow(FiberError);
  expect([fiber.resume(), fiber.raise("one")]).toEqual(["ready", "caught one"]);
  expect(() => fiber.raise(new RangeError("two"))).toThrow(RangeError);
  expect(fiber.isAlive).toBe(false);
});

test("a running fiber cannot be resumed, and raises in itself", () => {
  const fiber = new Fiber(function* () {
    expect(() => fiber.resume()).toThrow(FiberError);
    expect(() => fiber.raise(new RangeError("mine"))).toThrow(RangeError);
    yield fiber.isAlive;
  });
  expect(fiber.resume()).toBe(true);
});

test("no jump leaves a fiber, and one within it lands", () => {
  const inFiber = (action) =>
    new Fiber(function* () {
      yield action();
    }).resume();
  catchTag("a", () => expect(() => inFiber(() => throwTag("a"))).toThrow(UncaughtThrowError));
  breakable((brk) => expect(() => inFiber(brk)).toThrow(LocalJumpError));
  expect(catchTag("a", () => throwTag("a", 1 + inFiber(() => catchTag("a", () => throwTag("a", 1)))))).toBe(2);
});

test("an async body gives promises, and runs until they settle", async () => {
  const fiber = new Fiber(async function* (first) {
    yield await first;
  });
  const pending = fiber.resume(1);
  expect(() => fiber.resume()).toThrow(FiberError);
  expect(await pending).toBe(1);
  await expect(fiber.raise(new Error("stop"))).rejects.toThrow("stop");
  expect(fiber.isAlive).toBe(false);
});

test("the body must be a generator function", () => {
  expect(() => new Fiber(3)).toThrow("Fiber: expected a generator function, got 3");
  expect(() => new Fiber(() => 3).resume()).toThrow("Fiber: expected a generator function");
});
