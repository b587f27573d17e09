import { PULLED, type Source } from "../engine/plan.ts";
import { openOnce } from "./one-shot.ts";
import { declaredSize, type Size } from "./size-option.ts";

interface Iterated {
  readonly iterable: Iterable<unknown> & object;
  readonly size?: Size;
}

/** Any iterable. */
export const iterated: Source<Iterated> = {
  layout: PULLED,
  open: ({ iterable }) => openOnce(iterable[Symbol.iterator], iterable),
  size(source) {
    const { size } = source.iterable as { size?: unknown };
    return declaredSize(source) ?? (typeof size === "number" ? size : undefined);
  },
};
