import { Hash } from "@blockwise/enumerator";
import { ValueMap } from "@blockwise/values";
import { CommandError } from "../errors/errors.ts";

export type Pair = readonly [unknown, unknown];

/** A Hash, or a map of either kind. */
export function isKeyed(value: unknown): value is Iterable<Pair> {
  return value instanceof Hash || value instanceof Map || value instanceof ValueMap;
}

export function isCollection(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

export function isAsyncCollection(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

/** An object that is only its properties, such as a row. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function refuseEndless(value: object, purpose: string): void {
  if ("size" in value && value.size === Number.POSITIVE_INFINITY) {
    throw new CommandError(`an endless sequence cannot be ${purpose}; end it with take(n)`);
  }
}

/** One format's way to print a result that arrives an element at a time. The elements of a Hash are pairs. */
export interface Printer {
  add(element: unknown): void;
  end?(): void;
}

/** What is known of a result before its first element. */
export interface Shape {
  readonly kind: "single" | "sequence" | "keyed";
  /** All the elements, if they are in memory already. */
  readonly elements?: Iterable<unknown> | undefined;
}
