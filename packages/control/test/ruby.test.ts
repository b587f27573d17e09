import { startRuby } from "@blockwise/oracle";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { program, RUN_IN_RUBY, run } from "./programs.ts";
import { retained } from "./support.ts";

const ruby = await startRuby();
ruby.define(RUN_IN_RUBY);

// Both tags are always caught, so that another task's frames cannot change what a throw does.
const caughtBy = (tag, first) => ({ op: "catch", tag, first });
const samples = fc.sample(program, { seed: 1995, numRuns: 600 });
const enclosed = samples.map((sample) => caughtBy("a", caughtBy("b", sample)));

function askRuby(node) {
  return ruby.value(
    `log = []; [begin; run(JSON.parse('${JSON.stringify(node)}'), log); rescue => e; e.class.name; end, log]`,
  );
}

async function ask(node, pauses) {
  const log = [];
  try {
    return [(await run(node, log, pauses)) ?? null, log];
  } catch (error) {
    return [error.name, log];
  }
}

function seededPauses() {
  const counts = fc.sample(fc.nat(3), { seed: 7, numRuns: 997 });
  let next = 0;
  return () => counts[next++ % counts.length];
}

afterEach(() => expect(retained()).toBe(0));

test("random programs do what Ruby's do, plain and async", async () => {
  const pauses = seededPauses();
  for (const node of [...samples, ...enclosed]) {
    const expected = askRuby(node);
    expect([await ask(node), await ask(node, pauses)], JSON.stringify(node)).toEqual([expected, expected]);
  }
});

test.each([2, 5, 600])("and still do when %i at a time share their tags", async (width) => {
  const pauses = seededPauses();
  for (let i = 0; i < enclosed.length; i += width) {
    const batch = enclosed.slice(i, i + width);
    expect(await Promise.all(batch.map((node) => ask(node, pauses)))).toEqual(batch.map(askRuby));
  }
});
