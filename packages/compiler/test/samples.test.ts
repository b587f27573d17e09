import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "@blockwise/compiler";
import { expect, test } from "vitest";

const SAMPLES = join(import.meta.dirname, "samples");

// `vitest run --update` writes the output afresh.
test.each(readdirSync(SAMPLES))("%s", async (name) => {
  const { code, sites } = compile(readFileSync(join(SAMPLES, name, "input.ts"), "utf8"), { filename: "input.ts" });
  expect(sites.map((site) => site.compiled)).toEqual([true]);
  const unstamped = code.replace(/expectVersion\(".*?"\)/, 'expectVersion("VERSION")');
  await expect(unstamped).toMatchFileSnapshot(join(SAMPLES, name, "output.ts"));
});
