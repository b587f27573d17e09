import { locate, type Place } from "../../errors/errors.ts";
import type { Batch } from "../batch.ts";
import { jsonBatch } from "./batch.ts";
import { ValueSplitter } from "./splitter.ts";

/** The elements of a JSON array, or else the values that follow one another, however they are laid out in lines. */
export function* readJsonValues(
  chunks: Iterable<string>,
  isArray: boolean,
  { file, line }: Required<Place>,
  maxRecord: number,
): Generator<Batch> {
  const splitter = new ValueSplitter(isArray, file, maxRecord);
  splitter.line = line;
  const found = (): Batch => {
    const lines = splitter.lines.splice(0);
    return jsonBatch({ file, items: splitter.texts.splice(0), lineOf: (index) => lines[index] as number });
  };
  try {
    for (const chunk of chunks) {
      splitter.feed(chunk);
      yield found();
    }
    splitter.end();
    yield found();
  } catch (error) {
    yield found(); // The values before a fault are sound, and the chain may need no more.
    throw locate(error, { file, line: splitter.line });
  }
}
