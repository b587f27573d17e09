import { from, setCompileMode } from "@blockwise/enumerator";
import { describe, expect, test } from "vitest";
import { requireAgreement } from "../src/measure/suite.ts";
import { agree, answerOf } from "../src/work/answer.ts";
import { inputsOf } from "../src/work/input.ts";
import { SUITES } from "../src/work/suites.ts";

const major = Number.parseInt(process.versions.node, 10);
const load = async (folder, file) => (await import(`../src/contenders/${folder}/${file}.ts`)).works;
const inputs = [...inputsOf(10).slice(0, 5), inputsOf(102)[0]];

describe.each(SUITES)("$title", ({ folder, works, contenders }) => {
  const rivals = contenders.filter(({ name, leastNode = 0 }) => name !== "hand" && major >= leastNode);

  test.each(rivals)("$name agrees with the hand loop", async ({ file, kind }) => {
    const [hand, rival] = [await load(folder, "hand"), await load(folder, file)];
    const shared = works.filter((work) => work in rival);
    expect(shared).not.toEqual([]);
    const before = setCompileMode(kind === "uncompiled" ? "off" : "always");
    for (const work of shared) {
      for (const input of inputs) {
        const answers = [answerOf(await hand[work](input)), answerOf(await rival[work](input))];
        expect(agree(...answers), `${work}: ${answers}`).toBe(true);
      }
    }
    setCompileMode(before);
  });

  test("every work has a spelling in Blockwise, and leaves its input as it was", async () => {
    const all = await Promise.all(
      rivals.map(async ({ kind, file }) => ({ kind, spellings: await load(folder, file) })),
    );
    const input = inputsOf(10)[0];
    for (const work of works) {
      expect(
        all.some(({ kind, spellings }) => kind === "blockwise" && work in spellings),
        work,
      ).toBe(true);
      for (const { spellings } of all) await spellings[work]?.(input);
    }
    expect(input).toEqual(inputsOf(10)[0]);
  });
});

test.each([
  [1e12, 1e12 + 1],
  [0.5, 0.5001],
  [
    [1, 2],
    [2, 1],
  ],
  [{ a: 1 }, new Map([["a", 2]])],
  [{ "a|1": 1 }, new Map([[["a", 2], 1]])],
])("%j and %j stop the run", (one, other) => {
  const answers = [
    { name: "hand", answer: answerOf(one) },
    { name: "rival", answer: answerOf(other) },
  ];
  expect(() => requireAgreement("work", answers)).toThrow(/work: rival gave/);
});

test("a result whose work is still to be done is no answer", () => {
  expect(() => answerOf(from([1]).lazy())).toThrow(/finished collection/);
  expect(() => answerOf(undefined)).toThrow(/finished collection/);
});
