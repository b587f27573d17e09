import { inspect } from "@blockwise/values";
import { escapeCell } from "../terminal/escape.ts";
import { truncate } from "../terminal/width.ts";

export type MarkKind = "pass" | "drop" | "hold" | "throw" | "result";

/** One thing that a stage did, as it is drawn. */
export interface Mark {
  readonly kind: MarkKind;
  readonly text: string;
  /** The stage wanted no more after this. */
  stops?: boolean;
}

export const STOP = "■";

const AFFIXES: Readonly<Record<MarkKind, readonly [string, string]>> = {
  pass: ["", ""],
  drop: ["✗", ""],
  hold: ["(", ")"],
  throw: ["! ", ""],
  result: ["=> ", ""],
};

/** A mark's text with the signs that tell its kind, so that no picture depends on colour. */
export function spell({ kind, text }: Mark): string {
  return AFFIXES[kind].join(text);
}

/** A value on one safe line of at most `width` columns. */
export function glimpse(value: unknown, width: number): string {
  try {
    const front = typeof value === "string" || Array.isArray(value) ? value.slice(0, width) : value;
    return truncate(escapeCell(inspect(front).slice(0, width * 16)), width);
  } catch {
    // The user's own `inspect` method or getter failed, which must not change the run.
    return `#<${typeof value}>`;
  }
}

const MEANINGS: readonly (readonly [Mark, string])[] = [
  [{ kind: "pass", text: "x" }, "passed on"],
  [{ kind: "drop", text: "x" }, "dropped"],
  [{ kind: "hold", text: "x" }, "taken in"],
  [{ kind: "pass", text: "", stops: true }, "stopped"],
  [{ kind: "throw", text: "e" }, "raised"],
];

/** A sample and the meaning of each sort of mark in use. */
export function legendOf(marks: readonly Mark[]): (readonly [Mark, string])[] {
  return MEANINGS.filter(([sample]) => marks.some((mark) => (sample.stops ? mark.stops : mark.kind === sample.kind)));
}
