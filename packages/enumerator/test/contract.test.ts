// The promises that every traversal makes, for every operator.
import { createContext, runInContext, runInThisContext } from "node:vm";
import { catchTag, throwTag } from "@blockwise/control";
import { Enumerator, enumerator, from, Lazy, range, setCompileMode } from "@blockwise/enumerator";
import { AsyncEnumerator, fromAsync } from "@blockwise/enumerator/async";
import { describe, expect, test } from "vitest";
import { everyCall, METHOD_NAMES, VALUES } from "./support/every-call.ts";
import { liveMegabytes } from "./support/memory.ts";
import { outcome, plain } from "./support/plain.ts";
import { asAsync, strictSource } from "./support/strict-source.ts";

class Boom extends Error {
  name = "Boom";
}

const raise = () => {
  throw new Boom();
};

const drained = (result) => (result instanceof Enumerator ? result.first(20) : result);

const realm = createContext();
const inOtherRealm = (text) => runInContext(text, realm);

/** A result in which a Set or a Map, as `each` returns it, looks the same from any realm. */
const resultOf = (call, receiver) =>
  outcome(() => {
    const result = drained(call.on(receiver));
    return /^\[object (Set|Map)/.test(Object.prototype.toString.call(result)) ? [...result] : result;
  });

function failingToClose(source) {
  const failing = {
    source,
    hasFailed: false,
    [Symbol.iterator]() {
      const iterator = source[Symbol.iterator]();
      const close = () => {
        iterator.return();
        failing.hasFailed = true;
        throw new RangeError("cannot close");
      };
      return { next: iterator.next, return: close };
    },
  };
  return failing;
}

function expectClosed(source) {
  expect({ open: source.open, breaches: source.breaches }).toEqual({ open: 0, breaches: [] });
}

const FORMS = { eager: (source) => from(source), lazy: (source) => from(source).lazy() };
const lazyCalls = everyCall(FORMS.lazy);

/** A method without its block, which collects what it is going to return. Async enumerators have no such forms. */
const isQuestion = (call) => outcome(() => void call.on(fromAsync([]))?.catch?.(() => {})).error === "ArgumentError";

test("every method is tried with some arguments", () => {
  expect(METHOD_NAMES.length).toBeGreaterThan(61);
  expect(new Set(lazyCalls.map((call) => call.name))).toEqual(new Set(METHOD_NAMES));
});

describe.each(Object.entries(FORMS))("%s", (_, receiverOf) => {
  const calls = everyCall(receiverOf);
  const each = (title, check, some = calls) =>
    test.each([...new Set(some.map((call) => call.name))])(`%s ${title}`, (name) => {
      for (const call of some.filter((one) => one.name === name)) check(call);
    });
  const deferring = calls.filter((call) => {
    try {
      return call.on(receiverOf(VALUES)) instanceof Enumerator && call.on(receiverOf(strictSource([]))).first(0);
    } catch {
      return false;
    }
  });

  each("gives the same twice, and closes once however it ends", (call) => {
    const source = strictSource(VALUES);
    const receiver = receiverOf(source);
    const once = outcome(() => drained(call.on(receiver)));
    expect(outcome(() => drained(call.on(receiver)))).toEqual(once);
    expectClosed(source);
    if (!call.hasBlock) return;
    for (const leave of [raise, () => throwTag("out")]) {
      outcome(() => catchTag("out", () => drained(call.on(receiver, leave))));
      expectClosed(source);
    }
  });

  each("reads sources from another realm as it does its own", (call) => {
    for (const text of ["[3, 1, 4]", "new Set([3, 1, 4])", "Int8Array.of(3, 1, 4)", "new Map([[3, 3], [1, 1]])"]) {
      const [own, foreign] = [runInThisContext(text), inOtherRealm(text)];
      expect(resultOf(call, receiverOf(foreign))).toEqual(resultOf(call, receiverOf(own)));
    }
  });

  each("reports a failure to close, unless its block failed first", (call) => {
    for (const onCall of call.hasBlock ? [undefined, raise] : [undefined]) {
      const source = strictSource(VALUES);
      const usual = outcome(() => drained(call.on(receiverOf(source), onCall)));
      const failing = failingToClose(strictSource(VALUES));
      const got = outcome(() => drained(call.on(receiverOf(failing), onCall)));
      expect(got).toEqual(failing.hasFailed && !usual.error ? { error: "RangeError" } : usual);
      expectClosed(failing.source);
    }
  });

  each(
    "closes, and hands the error on, when one is thrown into its cursor",
    (call) => {
      const failing = failingToClose(strictSource(VALUES));
      const iterator = call.on(receiverOf(failing))[Symbol.iterator]();
      outcome(() => iterator.next());
      expect(() => iterator.throw(new Boom())).toThrow(Boom);
      expect(iterator.next().done).toBe(true);
      expectClosed(failing.source);
    },
    deferring,
  );

  each("does not take a one-shot source's second pass for an empty one", (call) => {
    const receiver = receiverOf(VALUES.values());
    const source = strictSource(VALUES);
    outcome(() => drained(call.on(receiverOf(source))));
    receiver.first();
    if (source.opened > 0) expect(() => drained(call.on(receiver))).toThrow(/only once.*generator function/);
    else expect(() => drained(call.on(receiver))).not.toThrow(/only once/);
  });

  each("is not misled by a producer that swallows or wraps its jump", (call) => {
    const resultOver = (onCatch) =>
      outcome(() => {
        const producer = enumerator((y) => {
          for (const value of VALUES) {
            try {
              y.yield(value);
            } catch (thrown) {
              if (thrown instanceof Error) throw thrown;
              onCatch(thrown);
            }
          }
        });
        return drained(call.on(receiverOf(producer)));
      });
    const expected = resultOver((jump) => {
      throw jump;
    });
    expect(resultOver(() => {})).toEqual(expected);
    expect(resultOver(raise)).toEqual(expected);
  });

  each(
    "reads no further for a few values, or for a cursor, than a whole run had when it gave them",
    (call) => {
      const source = strictSource(VALUES);
      const result = call.on(receiverOf(source));
      const readsOf = (body) => {
        const before = source.reads;
        body(() => source.reads - before);
        return source.reads - before;
      };
      const readsAt = [0];
      readsOf((reads) =>
        result
          .lazy()
          .tapEach(() => readsAt.push(reads()))
          .first(12),
      );
      for (const [count, expected] of readsAt.entries()) {
        expect(readsOf(() => result.first(count))).toBe(expected);
        expect(readsOf(() => Array.from({ length: count }, () => result.next()))).toBe(expected);
        result.close();
        expectClosed(source);
      }
    },
    deferring,
  );

  each(
    "lets two runs interleave",
    (call) => {
      const result = call.on(receiverOf(VALUES));
      const expected = result.first(20);
      const [one, two] = [result[Symbol.iterator](), result[Symbol.iterator]()];
      const pairs = expected.map(() => [one.next().value, two.next().value]);
      expect(pairs).toEqual(expected.map((value) => [value, value]));
    },
    deferring,
  );
});

describe("a step that runs directly gives what its plan would, by the same calls", () => {
  const RECEIVERS = {
    array: () => from(VALUES),
    empty: () => from([]),
    List: () => from(VALUES).sort(),
    range: () => range(3, 7),
    string: () => from("31415"),
  };

  function traceIn(mode, call, receiver) {
    const before = setCompileMode(mode);
    const calls = [];
    const result = outcome(() =>
      drained(call.on(receiver, (block, args) => calls.push(plain(args)) && block(...args))),
    );
    setCompileMode(before);
    return { title: call.title, result, calls };
  }

  test.each(Object.entries(RECEIVERS))("%s", (_, make) => {
    for (const call of everyCall().filter(({ name }) => name in make() && !/^(sample|shuffle)$/.test(name))) {
      expect(traceIn("off", call, make())).toEqual(traceIn("always", call, make()));
    }
  });
});

describe("a lazy chain holds constant memory", () => {
  const MUST_REMEMBER = ["uniq", "union", "cycle", "reverseEach", "reverse", "shuffle", "transpose"];
  const BIG = 32_768;
  const COUNT = 64;

  function growthOf(call) {
    let before = 0;
    let growth = 0;
    const big = from(function* () {
      for (let n = 0; n < COUNT; n++) {
        if (n === 0) before = liveMegabytes();
        if (n === COUNT - 1) growth = liveMegabytes() - before;
        yield new Array(BIG).fill(n + 0.5).fill(n, 0, 1);
      }
    });
    call
      .on(big.lazy())
      .take(COUNT * 2)
      .count();
    return growth;
  }

  const streaming = lazyCalls.filter((call) => {
    const isStage = outcome(() => call.on(FORMS.lazy(VALUES)) instanceof Lazy).value;
    // With these arguments the whole source is one group.
    const isOneGroup = /^(sliceBefore|sliceAfter)\((?!.*block)|^chunkWhile\(pair/.test(call.title);
    return isStage && !isOneGroup && !isQuestion(call) && !/"-"|Set|\(0\)/.test(call.title);
  });

  test.each(streaming.filter(({ name }) => !MUST_REMEMBER.includes(name)))("$title", (call) => {
    expect(growthOf(call)).toBeLessThan(4);
  });

  test("and the measure would notice if it did not", () => {
    expect(growthOf(lazyCalls.find(({ title }) => title === "reverseEach()"))).toBeGreaterThan(12);
  });
});

describe("async", () => {
  const drainedAsync = async (body) => {
    try {
      const result = await body();
      return { value: plain(result instanceof AsyncEnumerator ? await result.first(20) : result) };
    } catch (error) {
      return { error: error.name };
    }
  };
  const RETURNS_ITS_SOURCE = ["each", "forEach"];
  const calls = lazyCalls.filter((call) => call.name !== "eager" && !isQuestion(call));

  test("has every method of Lazy", () => {
    expect(METHOD_NAMES.filter((name) => !(name in fromAsync([])))).toEqual(["eager"]);
  });

  test.each(calls)("$title equals the lazy form, and closes once however it ends", async (call) => {
    const reference = strictSource(VALUES);
    // The comparators tried here are no orders, and the two forms sort by different methods.
    const compares = /^(sort|minmax)\(.*block|^(min|max)\(2, /.test(call.title);
    const byValue = (block, args) => (compares ? args[0] - args[1] : block(...args));
    const expected = outcome(() => drained(call.on(FORMS.lazy(reference), byValue)));
    for (const onCall of [byValue, async (block, args) => byValue(block, args)]) {
      const source = strictSource(VALUES);
      const got = await drainedAsync(() => call.on(fromAsync(asAsync(source)), onCall));
      if (!RETURNS_ITS_SOURCE.includes(call.name)) expect(got).toEqual(expected);
      expect(source.reads).toBe(reference.reads);
      expectClosed(source);
    }
    for (const leave of call.hasBlock ? [raise, async () => raise(), async () => throwTag("out")] : []) {
      const source = strictSource(VALUES);
      const run = async () => {
        const result = await call.on(fromAsync(asAsync(source)), leave);
        return result instanceof AsyncEnumerator ? result.first(20) : result;
      };
      await drainedAsync(() => catchTag("out", run));
      expectClosed(source);
    }
  });
});
