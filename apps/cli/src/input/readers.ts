import { InputError } from "../errors/errors.ts";
import { type Batch, recordAt } from "./batch.ts";
import { readCsv } from "./csv/read.ts";
import { declaredFormat, detectFormat, firstCharacter } from "./format.ts";
import { readJsonLines } from "./json/lines.ts";
import { readJsonValues } from "./json/values.ts";
import { Lookahead } from "./lookahead.ts";
import type { InputFormat, InputOptions } from "./options.ts";
import type { Source } from "./source.ts";
import { decode } from "./text/decode.ts";
import { splitLines, unifyLineEnds } from "./text/lines.ts";

function openText(source: Source, options: InputOptions): Generator<string> {
  return unifyLineEnds(decode(source, options.encoding));
}

export function readLines(source: Source, options: InputOptions): Generator<Batch> {
  return splitLines(openText(source, options), source.name, options.maxRecord);
}

export function readRows(source: Source, options: InputOptions): Generator<Batch> {
  const text = new Lookahead(openText(source, options));
  source.findings.format = detectFormat(text, source, options);
  return readAs(source.findings.format, text, source, options);
}

function readAs(format: InputFormat, text: Lookahead<string>, source: Source, options: InputOptions): Generator<Batch> {
  if (format === "json") {
    const isArray = firstCharacter(text, source) === "[";
    return readJsonValues(text.all(), isArray, { file: source.name, line: 1 }, options.maxRecord);
  }
  const lines = splitLines(text.all(), source.name, options.maxRecord);
  if (format !== "jsonl") return readCsv(lines, source, options);
  return readJsonLines(lines, declaredFormat(source, options) === "jsonl", options.maxRecord);
}

/** The one JSON value that the input holds; or its records, if its name or `--input` says that it is a table or a log. */
export function readDocument(source: Source, options: InputOptions): unknown {
  const text = new Lookahead(openText(source, options));
  const format = declaredFormat(source, options) ?? "json";
  const isList = format !== "json" || firstCharacter(text, source) === "[";
  const records: unknown[] = [];
  for (const batch of readAs(format, text, source, options)) {
    for (const index of batch.items.keys()) {
      records.push(recordAt(batch, index));
      if (isList || records.length === 1) continue;
      const place = { file: source.name, line: batch.lineOf(index) };
      throw new InputError("json is one value, but a second starts here; rows reads JSON Lines", place);
    }
  }
  if (isList) return records;
  if (records.length === 0) throw new InputError("is empty, so it holds no JSON", { file: source.name });
  return records[0];
}
