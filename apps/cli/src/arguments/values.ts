import { quote, UsageError } from "../errors/errors.ts";
import { DEFAULT_MAX_RECORD, INPUT_FORMATS, type InputOptions, LARGEST_MAX_RECORD } from "../input/options.ts";
import { isKnownEncoding } from "../input/text/encodings.ts";
import type { Flags } from "./flags.ts";

function refuse(flag: string, wanted: string, got: string): never {
  throw new UsageError(`${flag} takes ${wanted}, not ${quote(got)}`);
}

export function oneOf<T extends string>(flag: string, choices: readonly T[], value?: string): T | undefined {
  if (value === undefined) return undefined;
  const choice = choices.find((each) => each === value.toLowerCase());
  return choice ?? refuse(flag, `one of ${choices.map(quote).join(", ")}`, value);
}

export function positiveInteger(flag: string, value: string): number {
  return /^[1-9]\d*$/.test(value) ? Number(value) : refuse(flag, "a positive whole number", value);
}

function recordSize(value: string): number {
  const [, count, unit = ""] = /^(\d+(?:\.\d+)?) ?(?:([kmg])(?:i?b)?|b)?$/.exec(value.toLowerCase()) ?? [];
  const bytes = Math.floor(Number(count) * 1024 ** ["", "k", "m", "g"].indexOf(unit));
  if (!(bytes >= 1)) refuse("--max-record", "a size such as 4096, 512KiB or 128MiB", value);
  return Math.min(bytes, LARGEST_MAX_RECORD);
}

const NAMED_DELIMITERS = new Map([
  ["comma", ","],
  ["semicolon", ";"],
  ["pipe", "|"],
  ["tab", "\t"],
  ["\\t", "\t"],
]);

function delimiter(value: string): string {
  const character = NAMED_DELIMITERS.get(value) ?? value;
  return /^[^"\r\n\ufeff]$/u.test(character) ? character : refuse("--delimiter", 'one character, or "tab"', value);
}

function encoding(value: string): string {
  return isKnownEncoding(value) ? value : refuse("--encoding", "a name such as utf-8, utf-16le or windows-1252", value);
}

export function inputOptions(flags: Flags): InputOptions {
  const given = <T>(value: string | undefined, read: (value: string) => T): T | undefined =>
    value === undefined ? undefined : read(value);
  return {
    format: oneOf("--input", INPUT_FORMATS, flags.input),
    encoding: given(flags.encoding, encoding),
    delimiter: given(flags.delimiter, delimiter),
    decimal: oneOf("--decimal", [".", ","], flags.decimal),
    header: !flags["no-header"],
    maxRecord: given(flags["max-record"], recordSize) ?? DEFAULT_MAX_RECORD,
  };
}
