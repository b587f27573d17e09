import { isObject } from "@blockwise/values/internal";

/** Names a tag in a message. `inspect` would say more, but is larger than all of `catchTag` and `throwTag`. */
export function label(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 80));
  if (typeof value === "symbol") return `:${value.description}`;
  return isObject(value) ? `#<${value.constructor?.name ?? "Object"}>` : String(value ?? "nil");
}
