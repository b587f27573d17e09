import { brand } from "@blockwise/values/internal";

/**
 * Raised on resuming a fiber that has ended or is running.
 * @ruby FiberError
 * @example
 * const fiber = new Fiber(function* () {});
 * fiber.resume();
 * fiber.resume(); // throws FiberError
 */
export const FiberError = /* @__PURE__ */ brand(class extends Error {}, "FiberError");
export type FiberError = InstanceType<typeof FiberError>;
