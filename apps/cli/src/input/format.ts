import { extname } from "node:path";
import { InputError, locate } from "../errors/errors.ts";
import { isJson } from "./json/parse.ts";
import type { Lookahead } from "./lookahead.ts";
import type { InputFormat, InputOptions } from "./options.ts";
import type { Source } from "./source.ts";
import { countLineEnds } from "./text/lines.ts";

const EXTENSIONS: Readonly<Record<string, InputFormat>> = {
  ".csv": "csv",
  ".tsv": "tsv",
  ".tab": "tsv",
  ".json": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
};

const MOST_BLANKS = 1024 * 1024;

/** The format that the options or the file's name give. */
export function declaredFormat(source: Source, options: InputOptions): InputFormat | undefined {
  const named = EXTENSIONS[extname(source.path).toLowerCase()];
  const { header: _header, ...marks } = options.table;
  const isTable = Object.values(marks).some((mark) => mark !== undefined);
  return options.format ?? named ?? (isTable ? "csv" : undefined);
}

export function detectFormat(text: Lookahead<string>, source: Source, options: InputOptions): InputFormat {
  const declared = declaredFormat(source, options);
  // The extensions .json and .jsonl are often mixed up, so only the option settles which it is.
  if (declared && (options.format || !declared.startsWith("json"))) return declared;
  const first = firstCharacter(text, source);
  if (first !== "{" && first !== "[") return declared ?? "csv";
  const [firstLine = ""] = text.seen.join("").trimStart().split("\n", 1);
  if (declared === "jsonl") return firstLine.trim() === first ? "json" : "jsonl";
  if (!isJson(firstLine)) return "json";
  if (first === "{") return "jsonl";
  // One array on a line is the whole input, or the first of many. Only what follows can tell.
  const rest = (seen: string): string => seen.trimStart().slice(firstLine.length);
  return nextCharacter(text, source, rest) === "" ? "json" : "jsonl";
}

/** The first character that is not blank, or nothing. */
export function firstCharacter(text: Lookahead<string>, source: Source): string {
  return nextCharacter(text, source, (seen) => seen);
}

function nextCharacter(text: Lookahead<string>, source: Source, skip: (seen: string) => string): string {
  let unread = skip(text.seen.join(""));
  try {
    for (let blanks = 0; unread.trim() === "" && text.more(); blanks += unread.length) {
      if (blanks > MOST_BLANKS) throw new InputError("over a megabyte of blank space, where data was expected");
      unread = text.seen.at(-1) as string;
    }
  } catch (error) {
    throw locate(error, { file: source.name, line: 1 + countLineEnds(text.seen.join("")) });
  }
  return unread.trimStart().charAt(0);
}
