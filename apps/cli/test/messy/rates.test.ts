import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inputOptions } from "../../src/arguments/values.ts";
import { InputError } from "../../src/errors/errors.ts";
import { recordAt } from "../../src/input/batch.ts";
import { readRows } from "../../src/input/readers.ts";
import { Source } from "../../src/input/source.ts";
import { folderWith } from "../command.ts";
import { holds, messyTable } from "./tables.ts";

const TABLES = 1000;

/** The rows, after a second try if the message advises one. Read in this process, since one each would take minutes. */
function read(path: string, ragged = false): unknown[] | undefined {
  try {
    const batches = [...readRows(new Source(path), inputOptions({ ragged }))];
    return batches.flatMap((batch) => batch.items.map((_, index) => recordAt(batch, index)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return !ragged && error.message.includes("--ragged") ? read(path, true) : undefined;
  }
}

test("messy tables are read right or refused, all but a few", { timeout: 120_000 }, () => {
  const path = join(folderWith(), "table.csv");
  const seeds = { right: [] as number[], refused: [] as number[], misread: [] as number[] };
  for (let seed = 100_000; seed < 100_000 + TABLES; seed++) {
    const { text, rows } = messyTable(seed);
    writeFileSync(path, text);
    const records = read(path);
    seeds[!records ? "refused" : holds(records, rows) ? "right" : "misread"].push(seed);
  }
  const showing = (some: number[]) => some.map((seed) => `${seed}: ${messyTable(seed).traits}`).join("\n");
  expect(seeds.misread.length, showing(seeds.misread)).toBeLessThanOrEqual(TABLES * 0.02);
  expect(seeds.refused.length, showing(seeds.refused)).toBeLessThanOrEqual(TABLES * 0.01);
});
