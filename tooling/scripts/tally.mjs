import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

/** Counts the tests that `run` ran in these folders. Every way to fail counts at least once. */
export async function tally(folders, run, name = "vitest") {
  const reports = folders.map((folder) => join(folder, ".reports", `${name}.json`));
  for (const report of reports) rmSync(report, { force: true });
  const hasSucceeded = await run();
  const counts = reports.map(countsIn);
  return { passed: sum(counts, "passed"), failed: Math.max(sum(counts, "failed"), hasSucceeded ? 0 : 1) };
}

/** A line for each step, the failed ones last, and then "N passed, N failed", which any failure starts with "FAILED:". */
export function summary(steps) {
  const lines = steps
    .toSorted((a, b) => a.failed - b.failed)
    .map(({ title, seconds, passed, failed }) => {
      const facts = [`${seconds} s`, passed > 0 && `tests passing: ${passed}`, failed > 0 && `failures: ${failed}`];
      return `${failed > 0 ? "FAIL" : "ok  "} ${title} (${facts.filter(Boolean).join("; ")})`;
    });
  const failed = sum(steps, "failed");
  return [...lines, `${failed > 0 ? "FAILED: " : ""}${sum(steps, "passed")} passed, ${failed} failed`].join("\n");
}

function sum(counts, field) {
  return counts.reduce((total, count) => total + count[field], 0);
}

function countsIn(report) {
  try {
    const { numPassedTests, numFailedTests, success } = JSON.parse(readFileSync(report, "utf8"));
    return { passed: numPassedTests, failed: Math.max(numFailedTests, success ? 0 : 1) };
  } catch {
    console.error(`no report was written to ${report}`);
    return { passed: 0, failed: 1 };
  }
}
