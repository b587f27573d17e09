import { brand, brief } from "@blockwise/values/internal";

/**
 * Raised by `Hash#fetch` for a key that is not there.
 * @ruby KeyError
 * @example
 * new Hash().fetch("port"); // throws KeyError
 */
export const KeyError = /* @__PURE__ */ brand(
  class extends Error {
    constructor(
      readonly key: unknown,
      readonly receiver?: unknown,
    ) {
      super(`key not found: ${brief(key)}`);
    }
  },
  "KeyError",
);

export type KeyError = InstanceType<typeof KeyError>;
