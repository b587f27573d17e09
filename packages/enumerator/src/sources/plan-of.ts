import { inspect } from "@blockwise/values";
import { badArgument } from "@blockwise/values/internal";
import type { Enumerable } from "../collections/enumerable.ts";
import { Origin, type Plan } from "../engine/plan.ts";
import { iteratorOver } from "../engine/running/cursor.ts";
import { indexed } from "./indexed.ts";
import { iterated } from "./iterated.ts";
import { planOfIterable } from "./plan-of-iterable.ts";
import { isEnumerable, isEnumerator, PLAN, planOfHost } from "./protocol.ts";
import { pushed, twinOf } from "./pushed.ts";
import type { Size } from "./size-option.ts";

/** The `Symbol.iterator` of an Enumerable that brings none of its own. */
export function iterateByPlan(this: object): IterableIterator<unknown> {
  return iteratorOver(planOfHost(this));
}

/** The plan of an Enumerable that is known only by its `each`: a user's, or one from another copy of this package. */
export function planOfEach(enumerable: Enumerable<unknown>, size?: Size): Plan {
  const canPause = isEnumerator(enumerable) || enumerable[Symbol.iterator] !== iterateByPlan;
  return new Origin(
    pushed,
    {
      each: (block) => enumerable.each(block),
      open: canPause ? () => enumerable[Symbol.iterator]() : undefined,
      tryOpen: (producer) => twinOf(enumerable.each)?.(enumerable, producer),
      size: size ?? (() => sizeMember(enumerable)),
      describe: () => `${inspect(enumerable)}:each`,
    },
    enumerable,
  );
}

/** The plan of an Enumerable that defines `[Symbol.iterator]` in place of `each`. */
export function planOfIterator(iterable: Enumerable<unknown>): Plan {
  if (iterable[Symbol.iterator] === iterateByPlan) {
    throw badArgument("Enumerable", "a class with each(block) or *[Symbol.iterator]()", iterable);
  }
  return new Origin(iterated, { iterable, size: () => sizeMember(iterable) }, iterable);
}

/** A class's own `size` may be a property, a getter or a method. */
function sizeMember(enumerable: object): number | undefined {
  const { size } = enumerable as { size?: unknown };
  const value = typeof size === "function" ? size.call(enumerable) : size;
  return typeof value === "number" ? value : undefined;
}

export function planOfEnumerable(value: unknown): Plan | undefined {
  if (!isEnumerable(value)) return undefined;
  return PLAN in value ? planOfHost(value) : planOfEach(value);
}

/** The plan of anything that `from` takes, functions aside. */
export function planOf(value: unknown, size?: Size): Plan | undefined {
  if (Array.isArray(value) && size === undefined) return new Origin(indexed, value, value);
  if (isEnumerable(value)) return size === undefined ? planOfEnumerable(value) : planOfEach(value, size);
  return planOfIterable(value, size);
}
