import { ArgumentError } from "@blockwise/values";
import { isObject, tagOf } from "@blockwise/values/internal";

/** Names the value without `inspect`, which would double what a compiled chain adds to a bundle. */
export function badSource(wanted: string, got: unknown): ArgumentError {
  const shown = isObject(got) ? `#<${tagOf(got) || got.constructor?.name}>` : String(got ?? "nil");
  return new ArgumentError(`from: expected ${wanted}, got ${shown}`);
}
