import { brief, isNil } from "@blockwise/values/internal";
import { Origin, PULLED, type Source } from "../../engine/plan.ts";
import { type Bounds, orderOf } from "./bounds.ts";
import { upTo } from "./strings.ts";

interface Succeeded {
  succ(): Succeeded;
}

export function hasSuccessor(value: unknown): boolean {
  return typeof value === "string" || typeof (value as Partial<Succeeded> | undefined)?.succ === "function";
}

/** As in Ruby, the end is never asked for its successor. */
function* objectsUpTo({ begin, end, exclusive }: Bounds): Generator<unknown> {
  for (let value = begin as Succeeded; ; value = value.succ()) {
    const order = isNil(end) ? -1 : orderOf(value, end);
    if (order < 0 || (order === 0 && !exclusive)) yield value;
    if (!(order < 0)) return;
  }
}

const successors: Source<readonly [Bounds, number]> = {
  layout: PULLED,
  *open([bounds, stride]) {
    const { begin, end, exclusive } = bounds;
    const all = typeof begin === "string" ? upTo(begin, end as string | undefined, exclusive) : objectsUpTo(bounds);
    let index = 0;
    for (const value of all) if (index++ % stride === 0) yield value;
  },
};

/** Every `stride`th string or object from `begin` to `end`. */
export function planOfSuccessors(bounds: Bounds, stride: number, receiver: unknown): Origin {
  const { begin } = bounds;
  if (hasSuccessor(begin)) return new Origin(successors, [bounds, stride], receiver);
  const cure = typeof begin === "number" ? "; give it a step" : isNil(begin) ? "" : "; it has no succ method";
  throw new TypeError(`can't iterate a range from ${brief(begin)}${cure}`);
}
