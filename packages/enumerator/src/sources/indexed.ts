import { INDEXED, type Source } from "../engine/plan.ts";

/** An array or a typed array. Its length is read at every step, so a block may grow it, as in Ruby. */
export const indexed: Source<ArrayLike<unknown>> = {
  layout: INDEXED,
  open: (items) => Array.prototype.values.call(items),
  size: (items) => items.length,
};
