import { catchTag, isJump, tag, throwTag, UncaughtThrowError } from "@blockwise/control";
import { describeJump } from "@blockwise/control/internal";
import { ArgumentError } from "@blockwise/values";
import { expect, test } from "vitest";
import { caught, raise, turns } from "../../test/support.ts";

test.each([["a"], [Symbol("a")], [tag("a")], [{}], [0]])("%o works as a tag, and the body receives it", (given) => {
  expect(catchTag(given, (received) => throwTag(given, received))).toBe(given);
});

test("tags match by identity, and a fresh tag is unlike any other", () => {
  expect(() => catchTag(tag("a"), () => throwTag(tag("a")))).toThrow("uncaught throw :a");
  expect(() => catchTag([], () => throwTag([]))).toThrow("uncaught throw #<Array>");
  expect(catchTag((outer) => [catchTag(() => throwTag(outer, 1))])).toBe(1);
});

test("a throw that nothing waits for is an error on the spot", () => {
  const error = catchTag("a", () => caught(() => throwTag("b", 7)));
  expect(error).toBeInstanceOf(UncaughtThrowError);
  expect(error).toBeInstanceOf(ArgumentError);
  expect(error).toMatchObject({ name: "UncaughtThrowError", message: 'uncaught throw "b"', tag: "b", value: 7 });
});

test("a jump is no Error", () => {
  let jump;
  catchTag("a", () => {
    jump = caught(() => throwTag("a", [1]));
    throw jump;
  });
  expect([isJump(jump), jump instanceof Error, "stack" in jump]).toEqual([true, false, false]);
  expect(describeJump(jump)).toBe('throw "a", [1]');
  expect([new Error(), undefined, null, {}].some(isJump)).toBe(false);
});

test("whatever else is thrown passes, nil included", () => {
  expect(caught(() => catchTag("a", () => raise(null)))).toBeNull();
});

test("an async frame lives until its promise settles", async () => {
  const result = catchTag("a", async () => {
    await turns();
    throwTag("a", 1);
  });
  expect(await result).toBe(1);
  expect(() => throwTag("a")).toThrow(UncaughtThrowError);
});

test("a task that outlives a synchronous frame cannot throw to it", async () => {
  const [task] = catchTag("a", () => [turns().then(() => throwTag("a"))]);
  await expect(task).rejects.toThrow(UncaughtThrowError);
});

test("a stack overflow ends its frames", () => {
  const dive = () => catchTag("a", dive);
  expect(dive).toThrow(RangeError);
  expect(() => throwTag("a")).toThrow(UncaughtThrowError);
});

test("bad arguments are named", () => {
  expect(() => catchTag("a")).toThrow('catchTag: expected a tag and a block, got "a" and nil');
  expect(() => catchTag(undefined, () => 1)).toThrow(ArgumentError);
  expect(() => tag(1)).toThrow("tag: expected a name, got 1");
});
