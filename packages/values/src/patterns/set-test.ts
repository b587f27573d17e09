import { hasEqual } from "../collections/membership.ts";
import { ValueMap } from "../collections/value-map.ts";

/** How many members a look-up may check against the copy, on average. */
const CHECKS = 256;

/**
 * A native Set knows its members by identity, so containers are looked up in a copy that goes by content. A Set cannot
 * say whether it has changed. A small one is checked at every look-up; a large one when it shows a sign, and by turns.
 */
export function setTest(set: ReadonlySet<unknown>): (value: unknown) => boolean {
  const copy = new ValueMap();
  let copied: unknown[] = [];
  let credit = 0;

  const search = (container: unknown): boolean => {
    const member = copy.get(container);
    if (member !== undefined && set.has(member)) return true;
    credit += CHECKS;
    const seemsSame = member === undefined && set.size === copied.length && set.has(copied[0]);
    if (seemsSame && credit < set.size) return false;

    const members = [...set];
    const hasOnlyGrown = copied.every((each, at) => Object.is(each, members[at]));
    if (!hasOnlyGrown) copy.clear();
    for (const each of members.slice(hasOnlyGrown ? copied.length : 0)) copy.set(each, each);
    copied = members;
    credit = 0;
    return copy.has(container);
  };
  return (value) => hasEqual(set, value, search);
}
