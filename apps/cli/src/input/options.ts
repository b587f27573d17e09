import { InputError, type Place } from "../errors/errors.ts";
import type { Stated } from "./csv/dialect.ts";

export const INPUT_FORMATS = ["csv", "tsv", "json", "jsonl"] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];
export type DecimalMark = "." | ",";

/** How to read the input. What is left undefined is found out from each file. */
export interface InputOptions {
  readonly format: InputFormat | undefined;
  readonly encoding: string | undefined;
  readonly decimal: DecimalMark | undefined;
  readonly table: Stated;
  readonly isRagged: boolean;
  /** The names that the expression leaves out of a `...rest`, which must be exact. */
  readonly restKeys: ReadonlySet<string>;
  /** In bytes of UTF-8. */
  readonly maxRecord: number;
}

const MIB = 1024 * 1024;
export const DEFAULT_MAX_RECORD = 64 * MIB;
/** V8 holds no string much longer than this. */
export const LARGEST_MAX_RECORD = 500 * MIB;

export function exceeds(text: string, maxBytes: number): boolean {
  return text.length * 3 > maxBytes && Buffer.byteLength(text) > maxBytes;
}

export function tooLong(what: string, maxRecord: number, place: Place): InputError {
  const limit = maxRecord % MIB === 0 ? `${maxRecord / MIB} MiB` : `${maxRecord} bytes`;
  const cure = maxRecord < LARGEST_MAX_RECORD ? "; --max-record raises the limit" : "";
  return new InputError(`${what} is longer than ${limit}${cure}`, place);
}
