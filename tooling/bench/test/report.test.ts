import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseOptions } from "../src/options.ts";
import { drawChart } from "../src/report/chart.ts";
import { rewritePage } from "../src/report/page.ts";

const page = readFileSync(new URL("../../../docs/performance.md", import.meta.url), "utf8");
const row = { node: 20, work: "zip", size: 1e6, ns: { hand: 2, lazy: 8, lodash: 4 } };
const results = { rows: [row], probes: [], cli: [] };

test("the page names misses and losses, and keeps what was written by hand", () => {
  const written = rewritePage(page, results, "Setting.");
  expect(written).toContain("Node 20, 1,000,000 elements: zip 4.00×");
  expect(written).toContain("zip (lodash) 2.00×");
  expect(written).toContain(page.slice(page.indexOf("## Method")));
  expect(rewritePage(written, results, "Setting.")).toBe(written);
  expect(() => rewritePage("# Bare", results, "")).toThrow(/needs the lines/);
});

test("text in the chart stays text", () => {
  const chart = drawChart({ ...row, ns: { "<b>": 1 } }, "a & b");
  expect(chart).toContain("&#60;b&#62;");
  expect(chart).toContain("a &#38; b");
});

test.each([
  ["--write --quick", /needs a full run/],
  ["--peers lodsh", /--peers takes some of .*lodash/],
  ["--only nothing", /matches none/],
])("%s is refused", (args, message) => {
  expect(() => parseOptions(args.split(" "))).toThrow(message);
});
