import { breakable, catchTag, loop, loopWhile, redoable, rescue, retrying, throwTag } from "@blockwise/control";
import { afterEach, describe, expect, test } from "vitest";
import { caught, outcomes, raise, retained, swallow, turns } from "./support.ts";

afterEach(() => expect(retained()).toBe(0));

describe.each([
  ["catchTag", "throw", (body) => catchTag("a", () => body(() => throwTag("a")))],
  ["breakable", "break", breakable],
  ["loop", "break", loop],
  ["loopWhile", "break", (body) => loopWhile(() => true, body)],
  ["retrying", "retry", retrying],
  ["redoable", "redo", (body) => redoable(body)()],
])("%s reports a swallowed jump", (_, reason, form) => {
  const report = { name: "LocalJumpError", reason, message: expect.stringContaining("swallowed") };

  test("in a plain body", () => expect(caught(() => form((exit) => swallow(exit)))).toMatchObject(report));

  test("before an await", () => expect(form(async (exit) => swallow(exit))).rejects.toMatchObject(report));

  test("after an await", () => expect(form((exit) => turns().then(() => swallow(exit)))).rejects.toMatchObject(report));

  test("that had passed through other frames", () => {
    const body = (exit) => swallow(() => breakable(() => rescue(exit, raise)));
    expect(caught(() => form(body))).toMatchObject(report);
  });

  test("though later jumps arrive", () => {
    const body = (exit) => [swallow(exit), breakable((brk) => brk()), rescue(raise, () => {})];
    expect(caught(() => form(body))).toMatchObject(report);
  });
});

test("a jump replaced in an async finally is not swallowed", async () => {
  const replacing = (replace) => async () => {
    await turns();
    try {
      throwTag("a", 1);
    } finally {
      await turns(5);
      replace();
    }
  };
  const byJump = () =>
    catchTag(
      "b",
      replacing(() => throwTag("b", 2)),
    );
  const byError = () => rescue(replacing(raise), () => 3);
  expect([await catchTag("a", byJump), await catchTag("a", byError)]).toEqual([2, 3]);
});

test("a synchronous frame is not blamed for a task that it started", async () => {
  const [task] = catchTag("a", () => [catchTag("a", async () => throwTag("a", 1))]);
  expect(await task).toBe(1);
});

describe("tasks that share a tag", () => {
  const task = (delay, body) => catchTag("a", () => turns(delay).then(body));
  const swallows = () => swallow(() => throwTag("a"));

  test("one may return while another's jump is held up in a finally", async () => {
    const held = () =>
      catchTag("a", () =>
        turns()
          .then(() => throwTag("a", 1))
          .finally(() => turns(30)),
      );
    expect(await outcomes([task(9, () => 0), held(), task(9, () => 2)])).toEqual([0, 1, 2]);
  });

  test("the one that swallows is blamed once the others are gone", async () => {
    const others = [task(1, () => 1), task(1, () => throwTag("a", 2))];
    expect(await outcomes([task(20, swallows), ...others])).toEqual(["LocalJumpError", 1, 2]);
  });

  test("a swallow before the first await is blamed exactly", async () => {
    const tasks = [task(9, () => 1), catchTag("a", async () => swallows()), task(9, () => 3)];
    expect(await outcomes(tasks)).toEqual([1, "LocalJumpError", 3]);
  });

  test("a swallow in a nested frame does not go unreported", async () => {
    await expect(task(1, () => task(1, swallows))).rejects.toThrow("swallowed");
  });

  test("thousands may throw at once", async () => {
    const numbers = Array.from({ length: 20_000 }, (_, n) => n);
    expect(await outcomes(numbers.map((n) => task(1, () => throwTag("a", n))))).toEqual(numbers);
  });
});
