import { badArgument, isNil } from "@blockwise/values/internal";

/** A declared size: a count, `Infinity`, or a function that works it out when asked. */
export type Size = number | (() => number | undefined);

export function requireSize(method: string, size: unknown): Size | undefined {
  if (isNil(size)) return undefined;
  if (typeof size === "function" || size === Infinity || (Number.isInteger(size) && (size as number) >= 0)) {
    return size as Size;
  }
  throw badArgument(method, "a size that is a count, Infinity or a function", size);
}

export function declaredSize({ size }: { readonly size?: Size | undefined }): number | undefined {
  return typeof size === "function" ? size() : size;
}
