import { EventEmitter, getEventListeners } from "node:events";
import { events } from "@blockwise/enumerator/async";
import { expect, test } from "vitest";
import { boom, failureOf, forbidUnhandled } from "./support.ts";

forbidUnhandled();

function emit(emitter, ...values) {
  for (const value of values) emitter.emit("data", value);
}

test("an emitter is listened to only while it is read", async () => {
  const emitter = new EventEmitter();
  const chain = events(emitter, "data");
  expect(emitter.eventNames()).toEqual([]);
  const both = Promise.all([chain.first(2), chain.first(3)]);
  emit(emitter, 1, 2, 3, 4);
  expect(await both).toEqual([
    [1, 2],
    [1, 2, 3],
  ]);
  expect(emitter.eventNames()).toEqual([]);
});

test("an EventTarget loses its listener when the reader leaves or aborts", async () => {
  const [target, controller] = [new EventTarget(), new AbortController()];
  const chain = events(target, "tick", { signal: controller.signal });
  const [first, count] = [chain.first(), failureOf(chain.count())];
  const tick = new Event("tick");
  target.dispatchEvent(tick);
  expect([await first, getEventListeners(target, "tick").length]).toEqual([tick, 1]);
  controller.abort(boom);
  expect([await count, getEventListeners(target, "tick")]).toEqual([boom, []]);
});

test("an error event comes after the events before it", async () => {
  const [emitter, seen] = [new EventEmitter(), []];
  const failed = failureOf(events(emitter, "data").each((n) => seen.push(n)));
  emit(emitter, 1, 2);
  emitter.emit("error", boom);
  expect(emitter.eventNames()).toEqual([]);
  expect([await failed, seen]).toEqual([boom, [1, 2]]);
});

test("error events can be what is read", async () => {
  const emitter = new EventEmitter();
  const first = events(emitter, "error").first();
  emitter.emit("error", boom);
  expect(await first).toBe(boom);
});

test("one unread event over the limit is an error, after those that were kept", async () => {
  const [emitter, seen] = [new EventEmitter(), []];
  const failed = failureOf(events(emitter, "data", { limit: 2 }).each((n) => seen.push(n)));
  emit(emitter, 1, 2, 3);
  expect(emitter.listenerCount("data")).toBe(1);
  emit(emitter, 4);
  expect(emitter.eventNames()).toEqual([]);
  expect((await failed).message).toBe('events: more than 2 "data" events are unread; read faster or raise limit');
  expect(seen).toEqual([1, 2, 3]);
});
