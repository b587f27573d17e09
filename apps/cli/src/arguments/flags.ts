import { parseArgs } from "node:util";
import { UsageError } from "../errors/errors.ts";

const FLAGS = {
  f: { type: "string" },
  output: { type: "string" },
  input: { type: "string" },
  encoding: { type: "string" },
  delimiter: { type: "string" },
  quote: { type: "string" },
  escape: { type: "string" },
  comment: { type: "string" },
  skip: { type: "string" },
  ragged: { type: "boolean" },
  decimal: { type: "string" },
  "no-header": { type: "boolean" },
  "max-record": { type: "string" },
  svg: { type: "string" },
  limit: { type: "string" },
  list: { type: "boolean" },
  debug: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

export type FlagName = keyof typeof FLAGS;
export type Flags = { [Name in FlagName]?: (typeof FLAGS)[Name]["type"] extends "string" ? string : boolean };

export const spellFlag = (name: string): string => (name.length === 1 ? `-${name}` : `--${name}`);

/** Splits the arguments into known flags and the rest. */
export async function parseFlags(args: string[]): Promise<{ flags: Flags; words: string[] }> {
  // Not strict, since the strict mode's messages name neither the cure nor the flag that was meant.
  const parsed = parseArgs({ args, options: FLAGS, allowPositionals: true, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(FLAGS, token.name)) throw await unknownFlag(token.rawName, args);
    const wantsValue = FLAGS[token.name as FlagName].type === "string";
    const hasValue = token.value !== undefined && (token.inlineValue || !/^--./.test(token.value));
    if (wantsValue !== hasValue) throw new UsageError(`${token.rawName} ${wantsValue ? "needs a" : "takes no"} value`);
  }
  return { flags: parsed.values as Flags, words: parsed.positionals };
}

async function unknownFlag(flag: string, args: readonly string[]): Promise<UsageError> {
  if (!flag.startsWith("--")) {
    const fits = args.includes(flag) ? Object.keys(FLAGS).filter((name) => `-${name}`.startsWith(flag)) : [];
    if (fits.length > 0)
      return new UsageError(`unknown option ${flag}; did you mean ${fits.map(spellFlag).join(" or ")}?`);
    return new UsageError(`unknown option ${flag}; see --help, or put -- before an expression that starts with -`);
  }
  const { closest } = await import("../errors/closest.ts");
  const meant = closest(flag, Object.keys(FLAGS).map(spellFlag));
  return new UsageError(`unknown option ${flag}; ${meant ? `did you mean ${meant}?` : "see --help"}`);
}
