import { contentOf, kindOf } from "../equality/content.ts";
import { isKeyedByValue } from "./original.ts";

/** Whether `set` has a member that is `eql` to `value`. Its own `has` may go by identity, so `search` finds containers. */
export function hasEqual(
  set: { has(value: unknown): boolean },
  value: unknown,
  search: (container: unknown) => boolean,
): boolean {
  if (set.has(value)) return true;
  if (isKeyedByValue(set)) return false;
  const content = contentOf(value);
  if (kindOf(content)) return search(value);
  return (!Object.is(content, value) && set.has(content)) || (content === undefined && set.has(null));
}
