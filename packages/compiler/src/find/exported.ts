import * as runtime from "@blockwise/enumerator/compiled";

const names = new Map<unknown, string>(Object.entries(runtime).map(([name, value]) => [value, name]));

/** The name by which compiled code can import an operator or a function. */
export function exportedName(value: unknown): string | undefined {
  return names.get(value);
}
