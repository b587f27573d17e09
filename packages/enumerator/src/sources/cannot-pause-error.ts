import { brand } from "@blockwise/values/internal";

/**
 * Raised by reading a callback source further than it was allowed to run ahead.
 * @example
 * const ids = enumerator<number>((y) => { for (let id = 1; ; id++) y.yield(id); }, { readAhead: 1 });
 * ids.next(); // => 1
 * ids.next(); // throws CannotPauseError
 */
export const CannotPauseError = /* @__PURE__ */ brand(class extends Error {}, "CannotPauseError");

export type CannotPauseError = InstanceType<typeof CannotPauseError>;
