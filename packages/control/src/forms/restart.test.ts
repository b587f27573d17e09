import { LocalJumpError, redoable, rescue, retrying } from "@blockwise/control";
import { expect, test } from "vitest";
import { Boom, caught, raise } from "../../test/support.ts";

test("retrying counts from 1 and does not grow the stack", async () => {
  expect(retrying((_, attempt) => attempt)).toBe(1);
  expect(retrying((retry, attempt) => (attempt < 1e5 ? retry() : attempt))).toBe(1e5);
  expect(await retrying(async (retry, attempt) => (attempt < 2e4 ? retry() : attempt))).toBe(2e4);
});

test("limit is the most attempts, and giving up keeps the cause", async () => {
  expect(retrying((retry, attempt) => (attempt < 3 ? retry() : attempt), { limit: 3 })).toBe(3);
  const failing = (retry, attempt) => rescue(() => raise(new Boom(`attempt ${attempt}`)), retry);
  const error = caught(() => retrying(failing, { limit: 3 }));
  expect(error).toMatchObject({ name: "LocalJumpError", reason: "retry", cause: { message: "attempt 3" } });
  await expect(retrying(async (retry) => retry(), { limit: 1 })).rejects.toThrow("gave up after attempt 1");
});

test("an earlier attempt's retry is dead", () => {
  let first;
  const body = (retry) => {
    first ??= retry;
    first();
  };
  expect(() => retrying(body)).toThrow(LocalJumpError);
});

test("redo starts again with the same receiver and arguments", async () => {
  const counter = {
    runs: 0,
    add: redoable(function (redo, a, b) {
      return ++this.runs < 1e5 ? redo() : a + b + this.runs;
    }),
  };
  expect(counter.add(1, 2)).toBe(100_003);
  const drain = redoable(async (redo, queue) => ((await queue.length) > 1 ? redo(queue.pop()) : queue[0]));
  expect(await Promise.all([[1, 2, 3], [4]].map(drain))).toEqual([1, 4]);
});

test("bad arguments are named", () => {
  expect(() => retrying(() => 1, { limit: 0 })).toThrow("retrying: limit: expected an integer of at least 1, got 0");
  expect(() => retrying(() => 1, { max: 3 })).toThrow("retrying: expected { limit } as its options, got {max: 3}");
  expect(() => redoable()).toThrow("redoable: expected a block, got nil");
});
