import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { summary, tally } from "../../scripts/tally.mjs";
import { scratchFolder } from "../src/shell.ts";

const folder = scratchFolder();
mkdirSync(join(folder, ".reports"));

function report(numPassedTests, numFailedTests, success, name = "vitest") {
  writeFileSync(join(folder, `.reports/${name}.json`), JSON.stringify({ numPassedTests, numFailedTests, success }));
}

test.each([
  ["a good run", [5, 0, true], true, { passed: 5, failed: 0 }],
  ["failed tests", [3, 2, false], false, { passed: 3, failed: 2 }],
  ["a file that did not load", [3, 0, false], true, { passed: 3, failed: 1 }],
  ["a step that failed after a good report", [5, 0, true], false, { passed: 5, failed: 1 }],
  ["a run that left only an old report", undefined, true, { passed: 0, failed: 1 }],
])("CI counts %s", async (_, written, hasSucceeded, counts) => {
  report(99, 0, true);
  const step = () => {
    if (written) report(...written);
    return hasSucceeded;
  };
  expect(await tally([folder], step)).toEqual(counts);
});

test("a rerun is counted from its own report, and leaves the first run's alone", async () => {
  report(5, 0, true);
  const rerun = () => {
    report(3, 0, true, "again");
    return true;
  };
  expect(await tally([folder], rerun, "again")).toEqual({ passed: 3, failed: 0 });
  expect(existsSync(join(folder, ".reports/vitest.json"))).toBe(true);
});

test("the last line says so if any step failed, even one that runs no tests", () => {
  const tests = { title: "tests", seconds: 9, passed: 5, failed: 0 };
  const lint = { title: "lint", seconds: 1, passed: 0, failed: 1 };
  expect(summary([tests])).toBe("ok   tests (9 s; tests passing: 5)\n5 passed, 0 failed");
  expect(summary([lint, tests])).toMatch(/\nFAIL lint \(1 s; failures: 1\)\nFAILED: 5 passed, 1 failed$/);
});
