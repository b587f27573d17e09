import { brand, brief } from "@blockwise/values/internal";

/** What is thrown to leave a body early. It is no `Error`, so making one captures no stack. */
export const Jump = /* @__PURE__ */ brand(
  class {
    readonly reason: string;
    /** The first frame that it reaches with this tag takes it. */
    readonly tag: unknown;
    readonly value: unknown;

    constructor(reason = "stop", tag?: unknown, value?: unknown) {
      this.reason = reason;
      this.tag = tag;
      this.value = value;
    }
  },
  "Jump",
);
export type Jump = InstanceType<typeof Jump>;

/**
 * Whether a caught value is a jump, which a `catch` clause must throw again.
 * @example
 * isJump(new Error("no")); // => false
 */
export function isJump(thrown: unknown): boolean {
  return thrown instanceof Jump;
}

/** A jump as Ruby would spell it: `throw :found, 3` or `break 3`. */
export function describeJump(jump: unknown): string {
  const { reason, tag, value } = jump as Jump;
  const operands = reason === "throw" ? [tag] : [];
  if (value !== undefined) operands.push(value);
  return `${reason} ${operands.map((operand) => brief(operand)).join(", ")}`.trimEnd();
}
