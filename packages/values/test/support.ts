import { eqlKey } from "@blockwise/values";
import fc from "fast-check";

export const SEEDED = { seed: 20_240_229, numRuns: 500 };

/** Stands for whatever it holds. */
export class Box {
  constructor(public held: unknown) {}

  [eqlKey]() {
    return this.held;
  }
}

export class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}

  [eqlKey]() {
    return [Point, this.x, this.y];
  }
}

export function nest(wrap: (inner: unknown) => unknown, core: unknown = 0, depth = 100_000) {
  let value = core;
  for (let i = 0; i < depth; i++) value = wrap(value);
  return value;
}

/** An array that holds `items` and then itself. */
export function cycle(...items: unknown[]) {
  items.push(items);
  return items;
}

/** Drawn from so few atoms that two draws are often equal. */
export const { smallValue } = fc.letrec((tie) => {
  const part = tie("smallValue");
  const few = { maxLength: 2 };
  return {
    smallValue: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(0, -0, 1, "1", 1n, Number.NaN, null, undefined, true),
      fc.array(part, few),
      fc.array(fc.constantFrom(0, null, undefined), { maxLength: 5 }),
      fc.dictionary(fc.constantFrom("a", "b"), part),
      fc.array(part, few).map((parts) => new Set(parts)),
      fc.array(fc.tuple(part, part), few).map((entries) => new Map(entries)),
      part.map((held) => new Box(held)),
    ),
  };
});

/** A slow and obvious model of `eql`: two small values are equal when they spell the same. */
export function spell(value: unknown): string {
  if (value instanceof Box) return spell(value.held);
  if (value === null || value === undefined) return "nil";
  if (typeof value !== "object") return `${typeof value}:${value}`;
  if (Array.isArray(value)) return `[${value.map(spell)}]`;
  const parts = value instanceof Set || value instanceof Map ? [...value] : Object.entries(value);
  return `${value.constructor?.name ?? "Object"}{${parts.map(spell).sort()}}`;
}
