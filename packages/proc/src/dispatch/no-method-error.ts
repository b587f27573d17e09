import { brand, brief, didYouMean, isNil } from "@blockwise/values/internal";

/**
 * Raised when an object is sent a name that it does not respond to.
 * @ruby NoMethodError
 * @example
 * dispatcher({ add: (a: number, b: number) => a + b }, ["add"])("ad", 1, 2); // throws NoMethodError
 */
export const NoMethodError = /* @__PURE__ */ brand(class extends Error {}, "NoMethodError");
export type NoMethodError = InstanceType<typeof NoMethodError>;

/** Ruby's "undefined method", with the nearest of `candidates` as a hint. */
export function noMethod(receiver: unknown, name: unknown, candidates: string[]): NoMethodError {
  const shown = brief(name).replace(/^"(.*)"$/, "'$1'");
  const nearest = typeof name === "string" && didYouMean(name, candidates);
  const hint = nearest ? `; did you mean '${nearest}'?` : "";
  return new NoMethodError(`undefined method ${shown} for ${describe(receiver)}${hint}`);
}

function describe(receiver: unknown): string {
  if (isNil(receiver)) return "nil";
  if (typeof receiver === "function") return `class ${receiver.name}`;
  return `an instance of ${Object.getPrototypeOf(receiver)?.constructor?.name || "Object"}`;
}
