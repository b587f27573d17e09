import { asyncEnumerator, events, fromAsync, lines } from "@blockwise/enumerator/async";
import { expect, test } from "vitest";

const chain = fromAsync([1]);
const target = new EventTarget();

test.each([
  [() => fromAsync(5), /^fromAsync: expected an iterable.*got 5/],
  [() => fromAsync(Promise.resolve([])), /await the promise first/],
  [() => fromAsync(async () => {}), /asyncEnumerator takes an async function/],
  [() => fromAsync([], { signal: new AbortController() }), /^fromAsync: expected an AbortSignal/],
  [() => fromAsync([], { sigal: 1 }), /\{ signal \} as its options/],
  [() => asyncEnumerator([]), /^asyncEnumerator: expected/],
  [() => asyncEnumerator(async function* () {}), /fromAsync takes generators/],
  [() => lines(null), /^lines: expected/],
  [() => lines("", { limit: 0 }), /^lines' limit: expected an integer of at least 1, got 0/],
  [() => events({}, "tick"), /an EventEmitter or an EventTarget/],
  [() => events(target), /an event's name/],
  [() => events(target, "tick", { limit: -1 }), /^events' limit/],
  [() => chain.map(), /^map: expected/],
  [() => chain.map(undefined, { concurrency: 2 }), /^map: expected/],
  [() => chain.map(String, 2), /\{ concurrency, ordered \} as its options, got 2/],
  [() => chain.select(String, { concurrency: 0 }), /^select's concurrency: .*got 0/],
  [() => chain.each(String, { concurrency: 1.5 }), /^each's concurrency: .*got 1.5/],
  [() => chain.flatMap(String, { ordered: "no" }), /^flatMap's ordered: expected true or false/],
  [() => chain.zip(5), /^zip: expected/],
  [() => chain.first(-1), /^first: expected/],
  [() => chain.sort(5), /^sort: expected/],
  [() => chain.max(-1, String), /^max: expected/],
])("%s fails at the call", (call, message) => {
  expect(call).toThrow(message);
});
