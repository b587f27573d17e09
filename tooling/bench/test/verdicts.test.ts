import { expect, test } from "vitest";
import { verdictsOf } from "../src/targets/index.ts";

const NOTHING = { rows: [], probes: [], cli: [] };
const verdict = (title, results) => verdictsOf({ ...NOTHING, ...results }).find((each) => title.test(each.title));
const row = (ns, work = "integers", size = 1e6) => ({ node: 20, work, size, ns });

test("a target with nothing measured is neither met nor missed", () => {
  expect(new Set(verdictsOf(NOTHING).map(({ status }) => status))).toEqual(new Set(["not measured"]));
  expect(verdict(/Any lazy/, { rows: [row({ hand: 1, lazy: 9 }, "integers", 10)] }).status).toBe("not measured");
});

test.each([
  [/Any lazy/, { hand: 2, lazy: 3 }, "met"],
  [/Any lazy/, { hand: 2, lazy: 3.1 }, "missed"],
  [/Any lazy/, { hand: 2, lazy: Number.NaN }, "missed"],
  [/3× faster/, { hand: 1, lazy: 1.9, lodash: 60, remeda: 6 }, "met"],
  [/3× faster/, { hand: 1, lazy: 2.1, lodash: 60, remeda: 6 }, "missed"],
  [/3× faster/, { hand: 2, lazy: 5.9, remeda: 6 }, "met"],
  [/3× faster/, { hand: 2, lazy: 6.1, remeda: 6 }, "missed"],
])("%s with %j is %s", (title, ns, status) => {
  expect(verdict(title, { rows: [row(ns)] }).status).toBe(status);
});

test("one miss among many is named", () => {
  const rows = [row({ hand: 1, lazy: 1 }), row({ hand: 1, lazy: 4 }, "zip")];
  expect(verdict(/Any lazy/, { rows })).toMatchObject({ status: "missed", misses: [{ label: "zip", ratio: 4 }] });
});

test.each([
  [11, "met"],
  [30, "missed"],
])("a heap that goes from 10 to %d is %s", (value, status) => {
  const probes = [{ name: "callSites", base: { value: 10 }, probed: { value } }];
  expect(verdict(/call sites/, { probes }).status).toBe(status);
});

test.each([
  ["jq", 2, "met"],
  ["jq", 1.9, "missed"],
  ["another", 2, "not measured"],
])("1 s against %s's %d s is %s", (name, seconds, status) => {
  const timings = [
    { name: "blockwise", seconds: 1 },
    { name, seconds },
  ];
  expect(verdict(/jq/, { cli: [{ job: "select and sum over JSON Lines", timings }] }).status).toBe(status);
});
