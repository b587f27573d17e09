import { brand } from "../brand.ts";

/**
 * Raised for an argument that a function cannot use.
 * @ruby ArgumentError
 * @example
 * compare(1, "a"); // throws ArgumentError
 */
export const ArgumentError = /* @__PURE__ */ brand(class extends Error {}, "ArgumentError");
export type ArgumentError = InstanceType<typeof ArgumentError>;
