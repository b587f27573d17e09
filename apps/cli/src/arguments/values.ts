import { quote, UsageError } from "../errors/errors.ts";
import { restKeysIn } from "../expression/rest-keys.ts";
import { delimiterNamed, type Stated } from "../input/csv/dialect.ts";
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

function delimiter(value: string): ReturnType<typeof delimiterNamed> {
  const named = delimiterNamed(value);
  const isValid = value !== "" && /^[^"\r\n\ufeff]?$/u.test(named.delimiter);
  return isValid ? named : refuse("--delimiter", 'one character, "tab", "spaces" or "none"', value);
}

function mark(flag: string, wanted: string, shape: RegExp, value: string | undefined): string | undefined {
  if (value === "none") return "";
  return value === undefined || shape.test(value) ? value : refuse(flag, `${wanted}, or "none"`, value);
}

function table(flags: Flags): Stated {
  const { skip } = flags;
  if (skip !== undefined && !/^\d{1,15}$/.test(skip)) refuse("--skip", "a number of lines", skip);
  const stated = {
    ...(flags.delimiter !== undefined && delimiter(flags.delimiter)),
    quote: mark("--quote", "one character", /^\S$/, flags.quote),
    escape: mark("--escape", "one character", /^\S$/, flags.escape),
    comment: mark("--comment", "the start of a line", /^.*\S.*$/, flags.comment),
    skip: skip === undefined ? undefined : Number(skip),
    header: !flags["no-header"],
  };
  for (const name of ["quote", "escape"] as const) {
    if (stated[name] && stated[name] === stated.delimiter)
      throw new UsageError(`--${name} and --delimiter must differ`);
  }
  // A quote that escapes itself is a doubled quote, which is always understood.
  return stated.escape === (stated.quote ?? '"') ? { ...stated, escape: "" } : stated;
}

function encoding(value: string): string {
  return isKnownEncoding(value) ? value : refuse("--encoding", "a name such as utf-8, utf-16le or windows-1252", value);
}

export function inputOptions(flags: Flags, expression = ""): InputOptions {
  const given = <T>(value: string | undefined, read: (value: string) => T): T | undefined =>
    value === undefined ? undefined : read(value);
  return {
    format: oneOf("--input", INPUT_FORMATS, flags.input),
    encoding: given(flags.encoding, encoding),
    decimal: oneOf("--decimal", [".", ","], flags.decimal),
    table: table(flags),
    isRagged: flags.ragged ?? false,
    restKeys: restKeysIn(expression),
    maxRecord: given(flags["max-record"], recordSize) ?? DEFAULT_MAX_RECORD,
  };
}
