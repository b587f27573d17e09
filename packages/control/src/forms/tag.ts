import { badArgument } from "@blockwise/values/internal";

declare const carries: unique symbol;

/** A tag whose throws carry a `T`. */
export type Tag<T = unknown> = symbol & { readonly [carries]: (value: T) => T };

/** A tag that says nothing of what it carries. */
export type PlainTag = string | number | ((object | symbol) & { readonly [carries]?: never });

/**
 * A new tag, unlike any other, whose throws carry a `T`.
 * @example
 * const found = tag<number>("found");
 * catchTag(found, () => throwTag(found, 7)); // => 7
 */
export function tag<T = unknown>(name = "tag"): Tag<T> {
  if (typeof name !== "string") throw badArgument("tag", "a name", name);
  return Symbol(name) as Tag<T>;
}
