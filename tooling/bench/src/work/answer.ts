import { createHash } from "node:crypto";

/** A number as it is, or one digest for the same content, be it in an array, a List, an object, a Map or a Hash. */
export function answerOf(result: unknown): string {
  return typeof result === "number" ? String(result) : createHash("sha1").update(textOf(result)).digest("hex");
}

function textOf(value: unknown): string {
  if (typeof value === "number" || typeof value === "string") return String(value);
  if (typeof value === "object" && value !== null) {
    if (value instanceof Map || "fetch" in value) return textOfEntries([...(value as Map<unknown, unknown>)]);
    if ("at" in value) return `[${Array.from(value as unknown[], textOf).join()}]`;
    if ([null, Object.prototype].includes(Object.getPrototypeOf(value))) return textOfEntries(Object.entries(value));
  }
  // Reading a lazy result here would do its work outside the clock.
  throw new TypeError(`expected a number or a finished collection, got ${Object.prototype.toString.call(value)}`);
}

function textOfEntries(entries: [unknown, unknown][]): string {
  const lines = entries.map(([key, value]) => `${key}: ${textOf(value)}`);
  return lines.sort().join("\n");
}
