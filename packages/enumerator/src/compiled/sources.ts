import { type AnyFunction, tagOf } from "@blockwise/values/internal";
import type { Origin } from "../engine/plan.ts";
import { settings } from "../engine/settings.ts";
import { counted, requireTimes } from "../sources/counted.ts";
import { requireSource } from "../sources/plan-of-iterable.ts";
import { FROM } from "../sources/protocol.ts";
import { isExclusive, planOfRange, type RangeOptions, requireBounds } from "../sources/range/range-plan.ts";

// What stands for `from`, `range` and `times` in a compiled chain. Each gives an array, a Span or a Reading for a loop
// to read, or else a collection of the library's, on which the chain's methods are called after all.

/** A source that is read through an iterator. `args` are those of the call that it stands for. */
export class Reading {
  constructor(
    private readonly origin: Origin,
    readonly args: readonly unknown[],
  ) {}

  open(): Iterator<unknown> {
    return this.origin.source.open(this.origin.arg);
  }

  /** What `from(source).each` returns. */
  outcome(returned: unknown): unknown {
    return this.origin.source.returns ? returned : this.args[0];
  }
}

/** Consecutive integers. */
export class Span {
  readonly stride = 1;

  constructor(
    readonly first: number,
    readonly length: number,
    readonly args: readonly unknown[],
  ) {}

  open(): Iterator<unknown> {
    return counted.open(this);
  }
}

export function source(value: unknown): unknown {
  return Array.isArray(value) && !settings.watch ? value : otherSource(value);
}

function otherSource(value: unknown): unknown {
  const from = settings.watch ? settings.sources?.from : (value as Record<symbol, unknown> | undefined)?.[FROM];
  return from ? (from as (value: unknown) => unknown)(value) : new Reading(requireSource(value), [value]);
}

/** `source`, for a loop whose blocks change nothing: a built-in collection may as well be copied to an array. */
export function snapshot(value: unknown): unknown {
  return Array.isArray(value) && !settings.watch ? value : otherSnapshot(value);
}

function otherSnapshot(value: unknown): unknown {
  const values = otherSource(value);
  const isBuiltIn = typeof value === "string" || /^(Map|Set|.+Array)$/.test(tagOf(value));
  return isBuiltIn && values instanceof Reading ? [...(value as Iterable<unknown>)] : values;
}

export function ranging(begin: unknown, end?: unknown, options?: RangeOptions): unknown {
  const last = end ?? Infinity;
  if (!Number.isInteger(begin) || typeof last !== "number" || Number.isNaN(last) || settings.watch) {
    return otherRange([begin, end, options]);
  }
  const span = last - (begin as number);
  const length = options !== undefined && isExclusive(options) ? Math.ceil(span) : Math.floor(span) + 1;
  return new Span(begin as number, length, [begin, end, options]);
}

function otherRange(args: [unknown, unknown, RangeOptions | undefined]): unknown {
  if (settings.watch) return Reflect.apply(settings.sources?.range as AnyFunction, undefined, args);
  const [begin, end, options] = args;
  const exclusive = options !== undefined && isExclusive(options);
  requireBounds(begin, end);
  return new Reading(planOfRange({ begin, end, exclusive }), args);
}

export function counting(count: unknown): unknown {
  return settings.watch ? settings.sources?.times(count as never) : new Span(0, requireTimes(count), [count]);
}

/** The collection that `values` stands for, which `make` would have given. */
export function revive(values: unknown, make: (...args: unknown[]) => unknown): unknown {
  if (Array.isArray(values)) return make(values);
  return values instanceof Reading || values instanceof Span ? make(...values.args) : values;
}
