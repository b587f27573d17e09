import { inspect } from "@blockwise/values";
import { CommandError } from "../errors/errors.ts";
import { restoredKeys } from "../input/column-order.ts";
import { OutOfRange } from "../input/json/exact-numbers.ts";
import { MAX_DEPTH } from "../input/json/nesting.ts";
import { isAsyncCollection, isCollection, isKeyed, isRecord, type Pair, refuseEndless } from "./shape.ts";

/** Room for the deepest input inside a few collections. */
const DEEPEST = MAX_DEPTH + 100;

/** Compact JSON. Unlike `JSON.stringify` it keeps bigints, maps, sets and enumerators. */
export function toJson(value: unknown, depth = 0): string {
  if (typeof value === "bigint" || value instanceof OutOfRange) return String(value);
  if (value === undefined || value === null) return "null";
  if (typeof value === "function" || typeof value === "symbol") return JSON.stringify(inspect(value));
  if (typeof value !== "object" || (isFlat(value) && !restoredKeys(value))) return JSON.stringify(value);
  if (depth > DEEPEST) throw new CommandError("the result contains itself, or is nested too deep to print");
  if (isKeyed(value)) return keyedToJson([...value], depth);
  if (isCollection(value)) {
    refuseEndless(value, "printed inside another value");
    return `[${Array.from(value, (element) => toJson(element, depth + 1)).join(",")}]`;
  }
  if (value instanceof Promise || isAsyncCollection(value)) {
    throw new CommandError("the result holds a promise or an async enumerator; await it, or chain on fromAsync(…)");
  }
  if ("toJSON" in value && typeof value.toJSON === "function") return toJson(value.toJSON(), depth + 1);
  if (value instanceof RegExp || value instanceof Error) return JSON.stringify(String(value));
  return keyedToJson(entriesOf(value), depth);
}

/** As `Object.entries`, in the order of the file that the columns came from. */
export function entriesOf(record: object): [string, unknown][] {
  return restoredKeys(record)?.map((key) => [key, Reflect.get(record, key)]) ?? Object.entries(record);
}

/** A string as it is, and anything else as JSON. NaN and Infinity keep their names. */
export function toText(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value) : toJson(value);
}

function isFlat(value: object): boolean {
  const isScalar = (field: unknown): boolean =>
    typeof field === "string" || typeof field === "number" || typeof field === "boolean" || field === null;
  return Array.isArray(value) ? value.every(isScalar) : isRecord(value) && Object.values(value).every(isScalar);
}

/** An object; or pairs, if some key would not survive as a name. */
function keyedToJson(pairs: readonly Pair[], depth: number): string {
  const hasScalarKeys = pairs.every(([key]) => Object(key) !== key);
  if (!hasScalarKeys || new Set(pairs.map(([key]) => toText(key))).size < pairs.length) return toJson(pairs, depth + 1);
  return `{${pairs.map(([key, value]) => `${JSON.stringify(toText(key))}:${toJson(value, depth + 1)}`).join(",")}}`;
}
