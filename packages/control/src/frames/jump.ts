import { brand, brief } from "@blockwise/values/internal";

/** A jump's place in the order of jumps. It does not refer to the jump, so that one that never lands is freed. */
export interface Flight {
  /** The clock when it was thrown. */
  readonly time: number;
  /** Until it lands, is replaced, or is reported as swallowed. */
  isInAir: boolean;
  older: Flight | undefined;
}

type Thrower = (tag: never, value: unknown) => never;

/** What is thrown to leave a body early. It is no `Error`, so making one captures no stack. */
export const Jump = /* @__PURE__ */ brand(
  class {
    readonly reason: string;
    /** The first frame that it reaches with this tag takes it. */
    readonly tag: unknown;
    readonly value: unknown;
    /** What threw it at its tag, so that `postpone` can do so again without bringing `throwTag` into a bundle. */
    readonly by: Thrower | undefined;
    flight?: Flight;

    constructor(reason = "stop", tag?: unknown, value?: unknown, by?: Thrower) {
      this.reason = reason;
      this.tag = tag;
      this.value = value;
      this.by = by;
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
