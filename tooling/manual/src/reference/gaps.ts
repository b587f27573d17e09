import { fault } from "../repository.ts";
import type { Item } from "./items.ts";

/** An export needs a sentence and an example; a method needs a sentence, unless its name is already explained. */
export function gapsIn(items: readonly Item[]): string[] {
  const explained = new Set(items.filter((item) => item.comment?.sentence || item.aliasOf).map(({ name }) => name));
  return items.flatMap((item) => {
    const { owner, name, comment, isCallable } = item;
    if (!item.isEveryOverloadExplained) return fault(item, `each overload of ${owner}${name} needs a doc comment`);
    if (!owner) {
      return comment?.sentence && comment.examples.length > 0
        ? []
        : fault(item, `${name} needs a sentence and an example`);
    }
    const isStandard = name in Map.prototype;
    return !isCallable || isStandard || explained.has(name) ? [] : fault(item, `${owner}${name} needs a doc comment`);
  });
}
