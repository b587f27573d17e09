import { brand } from "@blockwise/values/internal";

/**
 * Raised on reading past the end of an enumerator; it ends a `loop`.
 * @ruby StopIteration
 * @example
 * loop(() => { throw new StopIteration("no more", 3); }); // => 3
 */
export const StopIteration = /* @__PURE__ */ brand(
  class extends Error {
    /** What the iteration returned. */
    readonly result: unknown;

    constructor(message = "iteration reached an end", result?: unknown) {
      super(message);
      this.result = result;
    }
  },
  "StopIteration",
);
export type StopIteration = InstanceType<typeof StopIteration>;
