import { brand } from "@blockwise/values/internal";

/**
 * Raised for a jump that cannot arrive: its frame has ended, or a `catch` clause swallowed it.
 * @ruby LocalJumpError
 * @example
 * let late = (): void => {};
 * returnable((ret) => { late = () => ret(4); });
 * late(); // throws LocalJumpError
 */
export const LocalJumpError = /* @__PURE__ */ brand(
  class extends Error {
    /** The kind of jump: `"break"`, `"return"`, `"throw"`, `"retry"`, `"redo"` or `"noreason"`. */
    readonly reason: string;
    /** The value that the jump carried. */
    readonly exitValue: unknown;

    constructor(message: string, reason = "noreason", exitValue?: unknown) {
      super(message);
      this.reason = reason;
      this.exitValue = exitValue;
    }
  },
  "LocalJumpError",
);
export type LocalJumpError = InstanceType<typeof LocalJumpError>;
