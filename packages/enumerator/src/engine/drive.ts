import { isJump, LocalJumpError } from "@blockwise/control";
import { Jump } from "@blockwise/control/internal";
import type { Origin } from "./plan.ts";

/**
 * Runs a pushed source until `accept` returns true, and returns what the source did. Its `each` can only be stopped
 * with a jump, and may catch that, so the jump is thrown again for every later value.
 */
export function drive({ source, arg }: Origin, accept: (value: unknown) => boolean, reply?: () => unknown): unknown {
  let stop: Jump | undefined;
  let live = true;
  try {
    return source.each?.(arg, (value) => {
      if (!live) throw stop ?? tooLate();
      if (!accept(value)) return reply?.();
      live = false;
      stop = new Jump();
      throw stop;
    });
  } catch (thrown) {
    // Any error after the stop may be the jump, wrapped by a `catch` on its way.
    if (!stop || (thrown !== stop && isJump(thrown))) throw thrown;
    return undefined;
  } finally {
    live = false;
  }
}

function tooLate(): LocalJumpError {
  return new LocalJumpError("a value was yielded after its producer returned; for later values use asyncEnumerator");
}
