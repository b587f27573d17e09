import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseOptions } from "../src/options.ts";
import { drawChart } from "../src/report/chart.ts";
import { rewritePage } from "../src/report/page.ts";
import { markdown, ratioTable } from "../src/report/tables.ts";
import { withMean } from "../src/results.ts";
import { SUITES } from "../src/work/suites.ts";

const page = readFileSync(new URL("../../../docs/performance.md", import.meta.url), "utf8");
const row = { id: "thousand/zip", title: "zip", ms: { plain: 0.002, Blockwise: 0.008, lodash: 0.001 } };

test("the table has multiples of plain JavaScript, and an empty cell for a missing spelling", () => {
  const table = markdown(ratioTable([row, { ...row, ms: { plain: 20, Blockwise: 700 } }]));
  expect(table).toContain("| zip | 2.0 µs | 4.0× | 0.50× |\n| zip | 20 ms | 35× |  |");
});

test("the mean is geometric, and is given only for all the programs", () => {
  const works = Object.keys(SUITES[0].works);
  const rows = works.map((work, i) => ({ id: `programs/${work}`, ms: { plain: i === 0 ? 2 ** works.length : 1 } }));
  expect(withMean(rows).at(-1).ms.plain).toBeCloseTo(2);
  expect(withMean(rows.slice(1))).toEqual(rows.slice(1));
});

test("the page takes new figures, and keeps what was written by hand", () => {
  const sections = { table: "A table.", command: "A list." };
  const written = rewritePage(page, sections);
  expect(written).toMatch(/A table\.[\s\S]*## Where Blockwise loses[\s\S]*A list\./);
  expect(written).not.toContain("Measured on");
  expect(written).toContain(page.slice(page.indexOf("## Method")));
  expect(rewritePage(written, sections)).toBe(written);
  expect(() => rewritePage("# Bare", sections)).toThrow(/needs the lines/);
});

test("text in the chart stays text", () => {
  const chart = drawChart([{ title: "a & b", ms: { plain: 1, "<b>": 1 } }]);
  expect(chart).toContain("&#60;b&#62;");
  expect(chart).toContain("a &#38; b");
});

test("only a full run rewrites the page", () => {
  const writes = (...args) => parseOptions(args).writes;
  expect([writes(), writes("--node=24"), writes("--only=ten"), writes("--rounds=1")]).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each([
  ["--rounds 0", /whole number/],
  ["--peers lodsh", /--peers takes some of .*lodash/],
  ["--only nothing", /matches none/],
])("%s is refused", (args, message) => {
  expect(() => parseOptions(args.split(" "))).toThrow(message);
});
