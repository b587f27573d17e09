import {
  allExamples,
  claimFaults,
  exampleOf,
  instrument,
  libraryEntries,
  needsCompiler,
  read,
} from "@blockwise/manual";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchChromium, runInPage } from "../src/browser.ts";
import { installLibraries } from "../src/project.ts";
import { scratchFolder } from "../src/shell.ts";

const LONG_RUNS = "tooling/release/programs/long-runs.ts";
const NEEDS_NODE = /from "(node:|@blockwise\/compiler)|\bprocess\.|\bBuffer\b|\bfetch\("http/;

const examples = [exampleOf({ file: LONG_RUNS, line: 1 }, read(LONG_RUNS)), ...allExamples()]
  .filter((example) => !NEEDS_NODE.test(example.module) && !needsCompiler(example))
  .map((example) => ({ ...example, ...instrument(example) }));

const project = await installLibraries(scratchFolder());
const browser = await launchChromium();
afterAll(() => browser.close());

test.each(libraryEntries)("the examples that run in the browser include those of $specifier", ({ specifier }) => {
  expect(examples.filter(({ script }) => script.includes(`"${specifier}"`)).length).toBeGreaterThan(5);
});

describe.each([
  { allowsEval: true, mode: "auto" },
  { allowsEval: true, mode: "always" },
  { allowsEval: false, mode: "auto" },
  { allowsEval: false, mode: "always" },
])("in Chromium, compiling $mode, unsafe-eval $allowsEval", ({ allowsEval, mode }) => {
  let report;
  beforeAll(async () => {
    report = await runInPage(browser, { project, mode, allowsEval, scripts: examples.map(({ script }) => script) });
  });

  test("every example shows what it claims", () => {
    const faults = examples.flatMap(({ file, line, claims }, index) => {
      const { error, sightings } = report.runs[index];
      return error ? `${file}:${line}: ${error}` : claimFaults(file, claims, sightings);
    });
    expect(faults).toEqual([]);
  });

  if (allowsEval) {
    test("the engine compiles loops", () => {
      expect(report).toMatchObject({ evalOutcome: "allowed", generated: { refused: 0 } });
      expect(report.generated.made).toBeGreaterThan(5);
    });
  } else {
    test("the policy is in force, and the engine asks only once", () => {
      expect(report).toMatchObject({ evalOutcome: "EvalError", generated: { made: 0, refused: 1 } });
    });
  }
});
