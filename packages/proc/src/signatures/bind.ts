import { ArgumentError } from "@blockwise/values";
import { isPlainObject } from "@blockwise/values/internal";
import type { Keywords, Signature } from "./signature.ts";

/** Turns a caller's arguments into the function's own, by a lambda's rules or a proc's. */
export function bindArguments(signature: Signature, isLambda: boolean, args: readonly unknown[]): unknown[] {
  const { required, most, keywords, spreads } = signature;
  const last = args.at(-1);
  const passed = keywords && isPlainObject(last) ? last : undefined;
  let values = passed ? args.slice(0, -1) : args;

  if (isLambda) checkCount(values.length, required, most, keywords?.required);
  else if (!passed && values.length === 1 && spreads && Array.isArray(last)) values = last;

  const bound = distribute(signature, values);
  if (keywords) bound.push(checkKeywords(keywords, { ...passed }));
  return bound;
}

/** Required parameters are served first, wherever they stand; then optional ones from the left; then the rest. */
function distribute({ origin, positional, required, optional }: Signature, values: readonly unknown[]): unknown[] {
  let spare = Math.max(values.length - required, 0);
  const surplus = Math.max(spare - optional, 0);
  const bound: unknown[] = [];
  let next = 0;
  for (const kind of positional) {
    if (kind === "rest") {
      const rest = values.slice(next, next + surplus);
      next += surplus;
      if (origin !== "stated") return bound.concat(rest);
      bound.push(rest);
    } else {
      bound.push(kind === "req" || spare-- > 0 ? values[next++] : undefined);
    }
  }
  return bound;
}

/** Raises Ruby's "wrong number of arguments" unless `given` is within the limits. */
export function checkCount(given: number, least: number, most: number, keywords?: readonly string[]): void {
  if (given < least || given > most) throw wrongCount(given, least, most, keywords);
}

export function wrongCount(given: number, least: number, most: number, keywords: readonly string[] = []): Error {
  const upper = most === least ? "" : most === Infinity ? "+" : `..${most}`;
  const note = keywords.length ? `; ${listKeywords("required", keywords)}` : "";
  return new ArgumentError(`wrong number of arguments (given ${given}, expected ${least}${upper}${note})`);
}

function checkKeywords({ required, known }: Keywords, passed: object): object {
  const refuse = (adjective: string, names: readonly string[]): void => {
    if (names.length) throw new ArgumentError(listKeywords(adjective, names.map(asSymbol)));
  };
  refuse(
    "missing",
    required.filter((name) => !Object.hasOwn(passed, name)),
  );
  refuse("unknown", known ? Object.keys(passed).filter((name) => !known.includes(name)) : []);
  return passed;
}

function listKeywords(adjective: string, names: readonly string[]): string {
  return `${adjective} keyword${names.length > 1 ? "s" : ""}: ${names.join(", ")}`;
}

function asSymbol(name: string): string {
  return `:${/^(?!\d)\w+$/.test(name) ? name : JSON.stringify(name)}`;
}
