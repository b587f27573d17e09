import { breakable, catchTag, throwTag } from "@blockwise/control";
import { range } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { describe, expect, test } from "vitest";
import { boom, concurrently, failureOf, forbidUnhandled, gate, probe, quiet, tasks } from "./support.ts";

forbidUnhandled();

const forms = Object.entries(concurrently).flatMap(([name, run]) =>
  [true, false].map((ordered) => ({ name, run, ordered })),
);

describe.each(forms)("$name, ordered: $ordered", ({ name, run, ordered }) => {
  const options = { concurrency: 3, ordered };

  test("when the reader leaves, running work is signalled and awaited, and no more starts", async () => {
    const [source, work] = [probe(), tasks()];
    const taken = run(fromAsync(source), work.block, options).take(1).toArray();
    await quiet();
    expect(work.started).toEqual([1, 2, 3]);
    work.finish(1);
    expect(await taken).toEqual([1]);
    const started = [1, 2, 3];
    // A call of flatMap's block lasts until its result has been read to the end.
    expect([work.running, work.signalled, source.closes]).toEqual([0, started.slice(name === "flatMap" ? 0 : 1), 1]);
    await quiet();
    expect(work.started).toEqual(started);
  });

  test("of two failures the first is reported, and no more work starts", async () => {
    const [source, work] = [probe(), tasks()];
    const failed = failureOf(run(fromAsync(source), work.block, options).toArray());
    await quiet();
    work.fail(3);
    work.fail(2, new Error("second"));
    expect(await failed).toBe(boom);
    expect([work.started, work.running, source.closes]).toEqual([[1, 2, 3], 0, 1]);
  });

  test("a source that fails while work runs stops that work", async () => {
    const work = tasks();
    const source = probe(Infinity, (n) => n === 3 && Promise.reject(boom));
    expect(await failureOf(run(fromAsync(source), work.block, options).toArray())).toBe(boom);
    expect([work.signalled, work.running, source.closes]).toEqual([[1, 2], 0, 0]);
  });

  test("a failure stops a later stage that is too busy to read", async () => {
    const [early, late] = [tasks(), tasks()];
    const failed = failureOf(run(fromAsync(probe()), early.block, options).each(late.block, { concurrency: 1 }));
    await quiet();
    early.finish(1);
    early.finish(2);
    await quiet();
    early.fail(3);
    expect(await failed).toBe(boom);
    expect([late.started, late.signalled, early.running, late.running]).toEqual([[1], [1], 0, 0]);
  });

  test("work stops at a take, not after the slow block that follows it", async () => {
    const [source, work, slow] = [probe(), tasks(), gate()];
    const done = run(fromAsync(source), work.block, options)
      .take(1)
      .each(() => slow.promise);
    await quiet();
    work.finish(1);
    await quiet();
    expect(source.closes).toBe(1);
    expect(work.signalled).toContain(2);
    slow.open();
    await done;
  });

  test("a failure while the cursor is idle stops the work at once, and is told at the next read", async () => {
    const [source, work] = [probe(), tasks()];
    const cursor = run(fromAsync(source), work.block, options);
    const first = cursor.next();
    await quiet();
    work.finish(1);
    await first;
    work.fail(2);
    await quiet();
    expect(source.closes).toBe(1);
    await expect(cursor.next()).rejects.toBe(boom);
  });

  test("a jump out of a task lands once the others have ended", async () => {
    const [source, work] = [probe(), tasks()];
    const block = async (n, signal) => (n === 3 ? throwTag("found", n) : work.block(n, signal));
    expect(await catchTag("found", () => run(fromAsync(source), block, options).toArray())).toBe(3);
    expect([work.signalled, work.running, source.closes]).toEqual([[1, 2], 0, 1]);
  });

  test("a jump made while the run winds down still lands", async () => {
    const result = await breakable((brk) =>
      run(
        fromAsync(probe()),
        (n, signal) => (n === 1 ? quiet().then(() => n) : aborted(signal).then(() => brk("late"))),
        options,
      ).first(),
    );
    expect(result).toBe("late");
  });
});

const aborted = (signal) => new Promise((resolve) => signal.addEventListener("abort", resolve));

test("each stops at a failure, and waits for the rest", async () => {
  const [source, work] = [probe(), tasks()];
  const failed = failureOf(fromAsync(source).each(work.block, { concurrency: 2 }));
  await quiet();
  work.fail(2);
  expect(await failed).toBe(boom);
  expect([work.started, work.signalled, work.running, source.closes]).toEqual([[1, 2], [1, 2], 0, 1]);
});

test("of two tasks that jump, the first wins", async () => {
  const jumping = (brk) => fromAsync(range(1)).each((n) => quiet().then(() => brk(n)), { concurrency: 4 });
  expect(await breakable(jumping)).toBe(1);
});

test("a task may reject with undefined", async () => {
  expect(await failureOf(fromAsync([1]).each(() => Promise.reject(), { concurrency: 2 }))).toBe(undefined);
});

test("closing a cursor waits for its running block", async () => {
  const [source, work] = [probe(), tasks()];
  const cursor = fromAsync(source).map(work.block);
  const read = failureOf(cursor.next());
  await quiet();
  const closed = Promise.all([cursor.close(), cursor.close()].map((closing) => closing.then(() => work.running)));
  await quiet();
  work.fail(1);
  expect(await closed).toEqual([0, 0]);
  expect((await read).name).toBe("StopIteration");
});

test("an array's promises may reject before their turn", async () => {
  const promises = () => [quiet().then(quiet), Promise.reject(boom), Promise.reject(new Error("second"))];
  const { signal } = new AbortController();
  await expect(fromAsync(promises()).toArray()).rejects.toBe(boom);
  await expect(fromAsync(promises(), { signal }).toArray()).rejects.toBe(boom);
  await expect(fromAsync([1]).flatMap(promises).toArray()).rejects.toBe(boom);
  await expect(fromAsync([1, 2]).flatMap(promises, { concurrency: 2 }).toArray()).rejects.toBe(boom);
});

test("a plain block that throws starts no other, though the source is ready", async () => {
  const started = [];
  const block = (n) => {
    if (started.push(n) === 2) throw boom;
    return quiet();
  };
  await expect(fromAsync(range(1)).each(block, { concurrency: 8 })).rejects.toBe(boom);
  expect(started).toEqual([1, 2]);
});
