import { badArgument, isPlainObject } from "@blockwise/values/internal";

/** Refuses a misspelt option, which would otherwise be ignored without a word. */
export function requireOptions<Options extends object>(
  method: string,
  options: Options | undefined,
  ...names: (keyof Options)[]
): Partial<Options> {
  if (options === undefined) return {};
  if (isPlainObject(options) && Object.keys(options).every((name) => names.includes(name as keyof Options))) {
    return options;
  }
  throw badArgument(method, `options among { ${names.join(", ")} }`, options);
}
