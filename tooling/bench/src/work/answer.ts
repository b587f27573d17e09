import { createHash } from "node:crypto";

/** A number as it is, or a digest of anything larger. */
export type Answer = number | string;

/** One answer for the same content, whether it is held in an array, a List, an object, a Map or a Hash. */
export function answerOf(result: unknown): Answer {
  return typeof result === "number" ? result : createHash("sha1").update(textOf(result)).digest("hex");
}

function textOf(value: unknown): string {
  if (typeof value === "number" || typeof value === "string") return String(value);
  if (typeof value === "object" && value !== null) {
    if ("isPaid" in value && "id" in value) return `#${value.id}`;
    if (value instanceof Map || "fetch" in value) return textOfEntries([...(value as Map<unknown, unknown>)]);
    if ("at" in value) return `[${Array.from(value as unknown[], textOf).join()}]`;
    if ([null, Object.prototype].includes(Object.getPrototypeOf(value))) return textOfEntries(Object.entries(value));
  }
  // Reading a lazy result here would do its work outside the clock.
  throw new TypeError(`expected a number or a finished collection, got ${Object.prototype.toString.call(value)}`);
}

/** A pair is one key whether it is spelt `["a", 1]`, `a|1` or as JSON. */
function textOfEntries(entries: [unknown, unknown][]): string {
  const lines = entries.map(([key, value]) => `${String(key).match(/\w+/g)}: ${textOf(value)}`);
  return lines.sort().join("\n");
}

/** Sums of fractions may differ in their last digits, since Blockwise compensates for rounding as Ruby does. */
export function agree(one: Answer, other: Answer): boolean {
  if (typeof one === "string" || typeof other === "string" || Number.isInteger(one)) return one === other;
  return Math.abs(one - other) <= Math.abs(one) * 1e-11;
}
