import { join } from "node:path";
import { expect, test } from "vitest";
import { allExamples } from "../src/finding/examples.ts";
import { gapsIn } from "../src/reference/gaps.ts";
import { publicItems } from "../src/reference/items.ts";
import { referencePage } from "../src/reference/page.ts";
import { REFERENCE, read, root, sources } from "../src/repository.ts";

const items = publicItems();

test("the reference is up to date (`npm run docs` rewrites it)", async () => {
  await expect(referencePage(items)).toMatchFileSnapshot(join(root, REFERENCE));
});

test("everything public has its doc comment", () => {
  expect(gapsIn(items)).toEqual([]);
});

test("an export or a method that loses its comment is a gap", () => {
  const without = (name) => items.map((item) => (item.name === name ? { ...item, comment: undefined } : item));
  expect(gapsIn(without("eql"))).toContainEqual(expect.stringMatching(/eql\.ts:\d+: eql needs a sentence/));
  expect(gapsIn(without("eachCons"))).toContainEqual(expect.stringMatching(/Enumerable#eachCons needs a doc comment/));
});

test("every @example in the source is found", () => {
  const tags = sources.flatMap((file) => read(file).match(/@example\b/g) ?? []);
  expect(allExamples().filter(({ file }) => file.endsWith(".ts"))).toHaveLength(tags.length);
});
