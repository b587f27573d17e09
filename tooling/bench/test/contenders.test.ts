import { from } from "@blockwise/enumerator";
import { describe, expect, test } from "vitest";
import { loadWorks } from "../src/measure/load.ts";
import { rowOf } from "../src/measure/suite.ts";
import { answerOf } from "../src/work/answer.ts";
import { CONTENDERS, OURS, PLAIN } from "../src/work/contenders.ts";
import { numbersOf } from "../src/work/numbers.ts";
import { recordsOf } from "../src/work/records.ts";
import { SUITES } from "../src/work/suites.ts";

const INPUTS = {
  programs: () => [recordsOf(150), recordsOf(400)],
  chains: () => [...numbersOf(10, "random").slice(0, 3), numbersOf(40, "counting")[0]],
};
const rivals = [...new Set(CONTENDERS.filter((contender) => contender !== PLAIN).map(({ folder }) => folder))];

describe.each(rivals)("%s", (folder) => {
  test("agrees with plain JavaScript, and leaves its input as it was", async () => {
    expect.hasAssertions();
    for (const [part, makeInputs] of Object.entries(INPUTS)) {
      const plain = await loadWorks(PLAIN.folder, part);
      for (const [name, work] of Object.entries(await loadWorks(folder, part))) {
        const inputs = makeInputs();
        for (const input of inputs) expect(answerOf(await work(input)), name).toBe(answerOf(await plain[name](input)));
        expect(inputs, name).toEqual(makeInputs());
      }
    }
  });
});

test.each([PLAIN, ...OURS])("$name has every work", async ({ folder }) => {
  for (const { part, works } of SUITES) {
    expect(Object.keys(await loadWorks(folder, part))).toEqual(expect.arrayContaining(Object.keys(works)));
  }
});

test("each program's answer depends on its input", async () => {
  const [small, large] = INPUTS.programs();
  for (const [name, program] of Object.entries(await loadWorks(PLAIN.folder, "programs"))) {
    expect(answerOf(program(small)), name).not.toBe(answerOf(program(large)));
  }
});

const sample = (name, ms, result) => ({ work: "grades", name, ms, answer: answerOf(result) });

test("a figure is the best of its rounds", () => {
  const samples = [30, 4, 9].map((ms) => sample("plain", ms, 1));
  expect(rowOf(SUITES[0], "grades", samples).ms).toEqual({ plain: 4 });
});

test.each([
  [1e12, 1e12 + 1],
  [
    [1, 2],
    [2, 1],
  ],
  [{ a: 1 }, new Map([["a", 2]])],
])("%j and %j stop the run", (one, other) => {
  const samples = [sample("plain", 1, one), sample("rival", 1, other)];
  expect(() => rowOf(SUITES[0], "grades", samples)).toThrow(/programs\/grades: rival gave/);
});

test("a result whose work is still to be done is no answer", () => {
  expect(() => answerOf(from([1]).lazy())).toThrow(/finished collection/);
  expect(() => answerOf(undefined)).toThrow(/finished collection/);
});
