import { breakable } from "@blockwise/control";
import { range } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import fc from "fast-check";
import { expect, test } from "vitest";
import { boom, concurrently, forbidUnhandled, probe, quiet } from "./support.ts";

forbidUnhandled();

const stage = fc.record({
  kind: fc.constantFrom("map", "select", "flatMap", "sequential", "zip", "chain", "nested"),
  concurrency: fc.integer({ min: 1, max: 4 }),
  ordered: fc.boolean(),
});

const scenario = fc.record({
  stages: fc.array(stage, { minLength: 1, maxLength: 3 }),
  length: fc.nat(8),
  take: fc.integer({ min: 1, max: 12 }),
  reader: fc.constantFrom("each", "concurrent each", "for await"),
  trouble: fc.constantFrom("none", "error", "abort", "jump"),
  /** Which read or block call meets the trouble; every later one fails too. */
  at: fc.nat(25),
});

/** Lets one scheduled promise through at a time, and all that follows from it. */
async function drive(scheduler, running) {
  let outcome: unknown;
  running.then(
    (value) => (outcome = { value }),
    (error) => (outcome = { error }),
  );
  for (await quiet(); !outcome; await quiet()) {
    expect(scheduler.count(), "the run hangs").toBeGreaterThan(0);
    await scheduler.waitNext(1);
  }
  return outcome;
}

test("whatever the order of events, a run ends cleanly with the right answer", async () => {
  const property = fc.asyncProperty(
    fc.scheduler(),
    scenario,
    async (scheduler, { stages, length, take, reader, trouble, at }) => {
      const controller = new AbortController();
      const sources = [];
      const faults = [];
      const seen = [];
      let steps = 0;
      let running = 0;
      let isOver = false;

      const run = breakable(async (brk) => {
        const step = async (mayJump) => {
          if (isOver) faults.push("work started after the end");
          await scheduler.schedule(Promise.resolve());
          if (trouble === "none" || steps++ < at) return;
          if (trouble === "error") throw boom;
          if (trouble === "jump" && mayJump) brk("jumped");
          if (trouble !== "abort") return;
          controller.abort(boom);
          isOver = true;
        };
        const source = (size) => sources[sources.push(probe(size, () => step(false))) - 1];
        const limited = (limit) => {
          let live = 0;
          return async (n, signal?) => {
            if (signal?.aborted || ++live > limit) faults.push("a task started when it must not");
            running++;
            await step(true).finally(() => running--);
            live--;
            return n;
          };
        };

        let chain = fromAsync(source(length), { signal: controller.signal });
        for (const { kind, ...options } of stages) {
          if (kind === "sequential") chain = chain.map(limited(1));
          else if (kind === "zip") chain = chain.zip(source(3)).map(([n]) => n);
          else if (kind === "chain") chain = fromAsync(source(0)).chain(chain);
          else if (kind === "nested") chain = chain.flatMap((n) => fromAsync(source(1)).map(() => n));
          else chain = concurrently[kind](chain, limited(options.concurrency), options);
        }
        chain = chain.take(take).tapEach((n) => seen.push(n));
        try {
          if (reader === "each") await chain.each(limited(1));
          else if (reader === "concurrent each") await chain.each(limited(2), { concurrency: 2 });
          else for await (const n of chain) await limited(1)(n);
        } finally {
          isOver = true;
          if (running > 0) faults.push("work outlived the run");
          if (sources.some(({ opens, closes, ends }) => opens !== closes + ends && closes !== opens))
            faults.push("a source is open");
          if (sources.some(({ opens, closes }) => closes > opens)) faults.push("a source was closed twice");
        }
        return "finished";
      });

      const outcome = await drive(scheduler, run);
      await scheduler.waitIdle();
      expect(faults).toEqual([]);
      const troubled = { none: [], error: [{ error: boom }], abort: [{ error: boom }], jump: [{ value: "jumped" }] };
      expect([{ value: "finished" }, ...troubled[trouble]]).toContainEqual(outcome);
      if (outcome.value === "finished") expect(seen.length).toBe(Math.min(length, take));
      expect(new Set(seen).size).toBe(seen.length);
      if (stages.every(({ ordered }) => ordered)) expect(seen).toEqual(range(1, seen.length).toArray());
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 1000 });
});

test("overlapping calls of next and peek are answered in order", async () => {
  const calls = fc.array(fc.constantFrom("next", "peek"), { maxLength: 14 });
  const property = fc.asyncProperty(
    fc.scheduler(),
    calls,
    fc.integer({ min: 0, max: 3 }),
    async (scheduler, names, concurrency) => {
      const delay = (n) => scheduler.schedule(Promise.resolve(n));
      const source = fromAsync(probe(5, delay));
      const cursor = concurrency ? source.map(delay, { concurrency }) : source.map(delay);
      const answers = [];
      const asked = names.map((name) =>
        cursor[name]().then(
          (n) => answers.push(n),
          (error) => answers.push(error.name),
        ),
      );
      await drive(scheduler, Promise.all(asked));
      let position = 1;
      const expected = names.map((name) => (name === "next" ? position++ : position));
      expect(answers).toEqual(expected.map((n) => (n > 5 ? "StopIteration" : n)));
      await drive(scheduler, cursor.close());
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 200 });
});
