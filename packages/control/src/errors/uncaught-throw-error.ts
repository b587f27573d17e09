import { ArgumentError } from "@blockwise/values";
import { brand } from "@blockwise/values/internal";
import { label } from "./label.ts";

/**
 * Raised by `throwTag` when no `catchTag` is waiting for its tag.
 * @ruby UncaughtThrowError
 * @example
 * throwTag("nowhere"); // throws UncaughtThrowError
 */
export const UncaughtThrowError = /* @__PURE__ */ brand(
  class extends ArgumentError {
    readonly tag: unknown;
    readonly value: unknown;

    constructor(tag: unknown, value?: unknown) {
      super(`uncaught throw ${label(tag)}`);
      this.tag = tag;
      this.value = value;
    }
  },
  "UncaughtThrowError",
);
export type UncaughtThrowError = InstanceType<typeof UncaughtThrowError>;
