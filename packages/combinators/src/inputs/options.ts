import { badArgument, isPlainObject } from "@blockwise/values/internal";

/** Refuses what is no options object, and a misspelt option, which would otherwise be ignored in silence. */
export function requireOptions<T extends object>(method: string, options: T, ...names: (keyof T & string)[]): T {
  if (isPlainObject(options) && Object.keys(options).every((key) => names.some((name) => name === key))) return options;
  throw badArgument(method, `{ ${names.join(", ")} } as its options`, options);
}
