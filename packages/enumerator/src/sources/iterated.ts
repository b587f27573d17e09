import { PULLED, type Source } from "../engine/plan.ts";
import { fresh, type Reopened } from "./one-shot.ts";
import { declaredSize, type Size } from "./size-option.ts";

interface Iterated extends Reopened {
  readonly iterable: Iterable<unknown> & object;
  readonly size?: Size;
}

/** Any iterable. */
export const iterated: Source<Iterated> = {
  layout: PULLED,
  open: (source) => fresh(source, source.iterable[Symbol.iterator]()),
  size(source) {
    const { size } = source.iterable as { size?: unknown };
    return declaredSize(source) ?? (typeof size === "number" ? size : undefined);
  },
};
