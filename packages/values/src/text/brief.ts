import { isObject, isPlainObject } from "../guards.ts";

const LENGTH = 80;

/** A value in an error message: like `inspect`, but cut short, never an error of its own, and far less code. */
export function brief(value: unknown): string {
  let left = LENGTH / 2;
  const show = (part: unknown): string => {
    if (left-- < 0) return "...";
    if (typeof part === "string") return JSON.stringify(part.slice(0, LENGTH));
    if (!isObject(part)) return String(part ?? "nil");
    if (typeof part === "function") return part.name || "#<Proc>";
    if (Array.isArray(part)) return `[${part.slice(0, LENGTH).map(show).join(", ")}]`;
    if ("inspect" in part) return String((part.inspect as () => unknown)());
    if (!isPlainObject(part)) return String(part).replace(/^\[object .*/, () => `#<${part.constructor.name}>`);
    const fields = Object.keys(part).slice(0, LENGTH);
    return `{${fields.map((key) => `${show(key).slice(1, -1)}: ${show(part[key])}`).join(", ")}}`;
  };
  try {
    const text = show(value);
    return text.length > LENGTH ? `${text.slice(0, LENGTH - 3)}...` : text;
  } catch {
    return "#<Object>";
  }
}
