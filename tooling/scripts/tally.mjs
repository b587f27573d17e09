import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

/** Counts the tests that `run` ran in these folders. Every way to fail counts at least once. */
export function tally(folders, run) {
  const reports = folders.map((folder) => join(folder, ".reports", "vitest.json"));
  for (const report of reports) rmSync(report, { force: true });
  const hasSucceeded = run();
  const counts = reports.map(countsIn);
  const sum = (field) => counts.reduce((total, count) => total + count[field], 0);
  return { passed: sum("passed"), failed: Math.max(sum("failed"), hasSucceeded ? 0 : 1) };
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
