import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext as foreign } from "node:vm";
import { breakable, catchTag, loop, rescue, tag } from "@blockwise/control";
import { expect, test } from "vitest";

test("rescue knows the errors of another realm", () => {
  const fail = foreign("() => JSON.parse('{')");
  expect([Error, SyntaxError].map((Class) => rescue(fail, Class, () => "rescued"))).toEqual(["rescued", "rescued"]);
  expect(() => rescue(fail, TypeError, () => "rescued")).toThrow("JSON");
  expect(
    rescue(
      () => JSON.parse("{"),
      foreign("SyntaxError"),
      () => "rescued",
    ),
  ).toBe("rescued");
  expect(() => rescue(fail, foreign("Error"))).toThrow("a handler after the error class");
});

test("a promise of another realm keeps its frame alive", async () => {
  expect(await breakable((brk) => foreign("Promise.resolve(1)").then(brk))).toBe(1);
});

test("a frame that never ends is freed, with its tag and the value of a jump that it swallowed", async () => {
  setFlagsFromString("--expose-gc");
  const held = [];
  const watched = (value) => held.push(new WeakRef(value)) && value;
  const never = () => new Promise(() => {});
  breakable((brk) => watched(brk) && never());
  loop((brk) => watched(brk) && never());
  catchTag(watched({}), never);
  catchTag(watched(tag()), never);
  breakable(async (brk) => {
    try {
      brk(watched({}));
    } catch {}
    await never();
  });
  await sleep(0);
  foreign("gc")();
  expect(held.map((ref) => ref.deref())).toEqual(Array(5).fill(undefined));
});
