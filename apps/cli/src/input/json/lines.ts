import { type Batch, filterBatch } from "../batch.ts";
import { isTooDeep, tooDeep } from "./nesting.ts";
import { badJson, parseJson } from "./parse.ts";

const isFilled = (line: string): boolean => line.startsWith("{") || line.trim() !== "";

/** The values of JSON Lines. Blank lines are skipped. */
export function* readJsonLines(batches: Iterable<Batch<string>>): Generator<Batch> {
  for (const batch of batches) yield jsonBatch(filterBatch(batch, isFilled));
}

/** A batch that parses each text when its turn comes. */
export function jsonBatch({ file, items, lineOf }: Batch<string>): Batch {
  const build = (index: number): unknown => {
    const text = items[index] as string;
    if (isTooDeep(text)) throw tooDeep({ file, line: lineOf(index) });
    try {
      return parseJson(text);
    } catch (error) {
      throw badJson(error, text, { file, line: lineOf(index) });
    }
  };
  return { file, items, lineOf, build };
}
