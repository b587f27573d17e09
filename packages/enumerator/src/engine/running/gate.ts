import { isJump, LocalJumpError } from "@blockwise/control";
import { Jump } from "@blockwise/control/internal";
import type { Block } from "../operator.ts";
import type { Origin } from "../plan.ts";

/**
 * Stands between a pushed source and the callback that takes its values. The source's `each` can only be stopped with
 * a jump, and may catch that, so the callback begins with `if (gate.isShut) gate.refuse()`.
 */
export class Gate {
  isShut = false;
  private jump: Jump | undefined = undefined;

  /** Runs the source, and returns what it did, unless it was stopped. */
  drive({ source, arg }: Origin, callback: Block): unknown {
    try {
      return source.each?.(arg, callback);
    } catch (thrown) {
      // Any error after the stop may be the jump, wrapped by a `catch` on its way.
      if (!this.jump || (thrown !== this.jump && isJump(thrown))) throw thrown;
      return undefined;
    } finally {
      this.isShut = true;
    }
  }

  stop(): never {
    this.isShut = true;
    this.jump = new Jump();
    throw this.jump;
  }

  refuse(): never {
    throw this.jump ?? new LocalJumpError("a value was yielded after its producer returned; use asyncEnumerator");
  }
}
