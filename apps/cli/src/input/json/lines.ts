import { type Batch, filterBatch } from "../batch.ts";
import { jsonBatch } from "./batch.ts";
import { readJsonValues } from "./values.ts";

const isFilled = (line: string): boolean => line.startsWith("{") || line.trim() !== "";
const goesOn = (line: string): boolean => !line.endsWith("}") && /[{[,:]$/.test(line.trimEnd());

/** The values of JSON Lines. Unless the format was declared, a later value may turn out to be laid out over lines. */
export function* readJsonLines(
  batches: Generator<Batch<string>>,
  isDeclared: boolean,
  maxRecord: number,
): Generator<Batch> {
  for (const batch of batches) {
    const { file, items, lineOf } = batch;
    const at = isDeclared ? -1 : items.findIndex(goesOn);
    yield jsonBatch(filterBatch(at < 0 ? batch : { ...batch, items: items.slice(0, at) }, isFilled));
    if (at >= 0) yield* readJsonValues(asText(items.slice(at), batches), false, { file, line: lineOf(at) }, maxRecord);
  }
}

function* asText(first: readonly string[], rest: Iterable<Batch<string>>): Generator<string> {
  yield `${first.join("\n")}\n`;
  for (const { items } of rest) yield `${items.join("\n")}\n`;
}
