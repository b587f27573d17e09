import { isObject, isPlainObject, tagOf } from "@blockwise/values/internal";
import { Origin, PULLED, type Source } from "../engine/plan.ts";
import { badSource } from "./bad-source.ts";
import { planOfGenerator } from "./generated.ts";
import { indexed } from "./indexed.ts";
import { iterated } from "./iterated.ts";
import { declaredSize, type Size } from "./size-option.ts";

const characters: Source<string> = {
  layout: PULLED,
  open: (text) => text[Symbol.iterator](),
  size: (text) => [...text].length,
};

const entries: Source<{ readonly object: object; readonly size: Size | undefined }> = {
  layout: PULLED,
  open: ({ object }) => Object.entries(object).values(),
  size: (source) => declaredSize(source) ?? Object.keys(source.object).length,
};

/** The plan of an iterable or a plain object, taking no notice of whether it is an Enumerable. */
export function planOfIterable(value: unknown, size?: Size): Origin | undefined {
  if (typeof value === "string" && size === undefined) return new Origin(characters, value, value);
  if (typeof value === "string") return new Origin(iterated, { iterable: Object(value), size }, value);
  if (!isObject(value)) return undefined;
  if (Symbol.iterator in value) {
    if (ArrayBuffer.isView(value) && size === undefined) return new Origin(indexed, value as Uint8Array, value);
    return new Origin(iterated, { iterable: value as Iterable<unknown>, size }, value);
  }
  if (!isPlainObject(value) || Symbol.asyncIterator in value) return undefined;
  return new Origin(entries, { object: value, size }, value);
}

/** The plan of whatever `from` is given but an Enumerable, or the error for what it cannot take. */
export function requireSource(source: unknown, size?: Size): Origin {
  const isAsync =
    isObject(source) && (Symbol.asyncIterator in source || /^(Async.*Function|Promise)$/.test(tagOf(source)));
  if (typeof source === "function" && !isAsync) {
    if (source.length > 0) throw badSource("a function of no arguments (enumerator takes a callback)", source);
    return planOfGenerator(source as () => Iterable<unknown>, size);
  }
  const plan = planOfIterable(source, size);
  if (plan) return plan;
  const cure = isAsync ? " (fromAsync reads async sources)" : "";
  throw badSource(`an iterable, a generator function or a plain object${cure}`, source);
}
