// What every async operator promises among other code.
import { runInNewContext } from "node:vm";
import { from } from "@blockwise/enumerator";
import { AsyncEnumerator, fromAsync } from "@blockwise/enumerator/async";
import { describe, expect, test } from "vitest";
import { everyCall, VALUES } from "../support/every-call.ts";
import { outcome, plain } from "../support/plain.ts";
import { asAsync, strictSource } from "../support/strict-source.ts";
import { boom, failureOf, forbidUnhandled, idleAfter, quiet, reactive } from "./support.ts";

forbidUnhandled();

const tryOnNothing = (call) =>
  outcome(() => {
    const result = call.on(fromAsync([]));
    result.catch?.(() => {});
    return result instanceof AsyncEnumerator;
  });

const calls = everyCall((values) => from(values).lazy()).filter((call) => !tryOnNothing(call).error);

async function drained(call, receiver, onCall?) {
  const result = call.on(receiver, onCall);
  return result instanceof AsyncEnumerator ? result.first(20) : result;
}

const resultOf = (...args) => drained(...args).then(plain, (error) => error.name);

function unclosable() {
  const source = {
    error: new Error("close"),
    closes: 0,
    [Symbol.asyncIterator]() {
      const values = VALUES.values();
      return { next: async () => values.next(), return: () => ++source.closes && Promise.reject(source.error) };
    },
  };
  return source;
}

const ForeignPromise = runInNewContext("Promise");
const foreignSources = [
  "[...values]",
  "values.map(async (value) => value)",
  "new Map(values.map((value, at) => [at, Promise.resolve(value)])).values()",
  "(async function* () { yield* values; })",
  "(async function* () { yield* values; })()",
];

describe.each(calls)("$title", (call) => {
  test("reports a failure to close, unless its block failed first", async () => {
    for (const before of [(chain) => chain, (chain) => chain.take(3)]) {
      const source = unclosable();
      const failure = await failureOf(drained(call, before(fromAsync(source))));
      expect(failure === source.error).toBe(source.closes === 1);
      if (!call.hasBlock) continue;
      let hasFailed = false;
      const fail = () => {
        hasFailed = true;
        return quiet().then(() => Promise.reject(boom));
      };
      const second = await failureOf(drained(call, before(fromAsync(unclosable())), fail));
      expect(second === boom).toBe(hasFailed);
    }
  });

  test("gives the same for sources and promises of another realm, and behind a proxy", async () => {
    const expected = await resultOf(call, fromAsync(VALUES));
    const foreignReply = (block, args) => ForeignPromise.resolve(block(...args));
    for (const text of foreignSources) {
      const source = runInNewContext(text, { values: VALUES });
      const got = await resultOf(call, fromAsync(source), foreignReply);
      // `each` gives back its source.
      if (!/^(each|forEach)$/.test(call.name)) expect(got, text).toEqual(expected);
    }
    expect(await resultOf(call, reactive(fromAsync(VALUES)))).toEqual(expected);
  });

  test("is ended by an abort while its source is idle", async () => {
    const [source, controller] = [idleAfter(0), new AbortController()];
    const failed = failureOf(drained(call, reactive(fromAsync(source, { signal: controller.signal }))));
    await quiet();
    controller.abort(boom);
    expect([(await failed) === boom, source.closes]).toEqual([source.opens === 1, source.opens]);
  });
});

describe.each(calls.filter((call) => tryOnNothing(call).value))("$title", (call) => {
  test("has an iterator whose throw closes it and keeps the error", async () => {
    const strict = strictSource(VALUES);
    for (const source of [asAsync(strict), unclosable()]) {
      const iterator = call.on(fromAsync(source))[Symbol.asyncIterator]();
      await failureOf(iterator.next());
      await expect(iterator.throw(boom)).rejects.toBe(boom);
      expect((await iterator.next()).done).toBe(true);
    }
    expect([strict.open, strict.breaches]).toEqual([0, []]);
  });
});
