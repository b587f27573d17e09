import { afterAll, describe, expect, test } from "vitest";
import { excerptFaults } from "../src/checking/excerpts.ts";
import { linkFaults } from "../src/checking/links.ts";
import { typeChecker } from "../src/checking/types.ts";
import { allBlocks, allExamples } from "../src/finding/examples.ts";
import { pages, read } from "../src/repository.ts";
import { programFaults } from "../src/running/program.ts";
import { sessionFaults } from "../src/running/session.ts";
import { Stage } from "../src/running/stage.ts";

const blocks = allBlocks();
const examples = allExamples();
const typeFaults = typeChecker(examples);
const stage = new Stage();
afterAll(() => stage.remove());

function check(name, findFaults) {
  test(name, () => {
    const faults = findFaults();
    if (faults.length > 0) expect.fail(faults.join("\n"));
  });
}

describe("example", () => {
  for (const example of examples) {
    check(`${example.file}:${example.line}`, () => [...typeFaults(example), ...programFaults(example, stage)]);
  }
});

describe("block", () => {
  for (const block of blocks) {
    if (block.excerptOf) check(`${block.file}:${block.line}`, () => excerptFaults(block));
    else if (block.language === "console") check(`${block.file}:${block.line}`, () => sessionFaults(block, stage));
  }
});

describe("links", () => {
  for (const page of pages) check(page, () => linkFaults(page, read(page)));
});
