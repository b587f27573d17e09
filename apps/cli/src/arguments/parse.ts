import { existsSync } from "node:fs";
import { InputError, quote, showPlace, UsageError } from "../errors/errors.ts";
import type { InputOptions } from "../input/options.ts";
import { Source } from "../input/source.ts";
import { wholeText } from "../input/text/whole-text.ts";
import { OUTPUT_FORMATS, type OutputFormat } from "../output/print.ts";
import { type FlagName, type Flags, parseFlags, spellFlag } from "./flags.ts";
import { inputOptions, oneOf, positiveInteger } from "./values.ts";

interface Chain {
  readonly expression: string;
  readonly files: readonly string[];
  readonly input: InputOptions;
}

export type Command =
  | { readonly kind: "help" }
  | { readonly kind: "version" }
  | { readonly kind: "demo"; readonly name: string | undefined; readonly list: boolean }
  | (Omit<Chain, "expression"> & { readonly kind: "describe" })
  | (Chain & { readonly kind: "trace"; readonly svg: string | undefined; readonly limit: number })
  | (Chain & { readonly kind: "run"; readonly output: OutputFormat | undefined });

const TABLE_FLAGS: readonly FlagName[] = ["delimiter", "quote", "escape", "comment", "skip", "no-header", "ragged"];
const INPUT_FLAGS: readonly FlagName[] = ["input", "encoding", "decimal", "max-record", ...TABLE_FLAGS];
const CHAIN_FLAGS: readonly FlagName[] = ["f", ...INPUT_FLAGS];

/** What the command line asks for, with every value checked. */
export async function parseCommand(args: string[]): Promise<Command> {
  const { flags, words } = await parseFlags(args);
  if (flags.help || words[0] === "help" || args.length === 0) return { kind: "help" };
  if (flags.version) return { kind: "version" };
  const [first, ...rest] = words;
  if (first === "demo") {
    allowOnly(["list"], flags, "blockwise demo");
    if (rest.length > 1) throw new UsageError(`demo takes one name, not ${rest.length}`);
    return { kind: "demo", name: rest[0], list: flags.list ?? false };
  }
  if (first === "describe" && flags.f === undefined) {
    allowOnly(INPUT_FLAGS, flags, "blockwise describe");
    return { kind: "describe", files: rest, input: inputOptions(flags) };
  }
  if (first === "trace") {
    allowOnly([...CHAIN_FLAGS, "svg", "limit"], flags, "blockwise trace");
    const limit = positiveInteger("--limit", flags.limit ?? "200");
    return { kind: "trace", ...chain(rest, flags), svg: flags.svg, limit };
  }
  allowOnly([...CHAIN_FLAGS, "output"], flags, "blockwise '<chain>'");
  return { kind: "run", ...chain(words, flags), output: oneOf("--output", OUTPUT_FORMATS, flags.output) };
}

function allowOnly(allowed: readonly string[], flags: Flags, usage: string): void {
  const stray = Object.keys(flags).find((name) => name !== "debug" && !allowed.includes(name));
  if (stray) throw new UsageError(`${spellFlag(stray)} is not an option of ${usage}; see --help`);
}

function chain(words: readonly string[], flags: Flags): Chain {
  const [expression, ...files] = flags.f === undefined ? words : [readExpression(flags.f), ...words];
  if (!expression?.trim()) throw new UsageError("no expression given; try blockwise 'lines.count()' file, or --help");
  if (/\.(csv|tsv|jsonl?|ndjson|txt|log|js)$/i.test(expression) && existsSync(expression)) {
    const cure = "the chain comes first, as in blockwise 'lines.count()' file; -f reads a chain from a file";
    throw new UsageError(`${quote(expression)} is a file: ${cure}`);
  }
  return { expression, files, input: inputOptions(flags, expression) };
}

function readExpression(path: string): string {
  try {
    return wholeText(new Source(path), undefined).replace(/^#!.*/, "");
  } catch (error) {
    if (error instanceof InputError && error.place) throw new UsageError(`${showPlace(error.place)}: ${error.message}`);
    throw error;
  }
}
