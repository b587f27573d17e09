import { isThenable } from "@blockwise/values/internal";
import { LocalJumpError } from "../errors/local-jump-error.ts";
import { StopIteration } from "../errors/stop-iteration.ts";
import { type AnyExit, newExitFrame } from "../frames/exit.ts";
import { expectsJump } from "../frames/flights.ts";
import { returned, threw } from "../frames/frame.ts";

/** `loop`, or with a `condition` `loopWhile`, in a producer's twin: it pauses wherever `body` yields. */
export function* repeat(condition: (() => unknown) | undefined, body: (brk: AnyExit) => Generator): Generator {
  const frame = newExitFrame("break");
  try {
    while (!expectsJump(frame) && (!condition || settled(condition()))) settled(yield* body(frame.tag as AnyExit));
  } catch (thrown) {
    if (condition || !(thrown instanceof StopIteration)) return threw(frame, thrown);
    frame.isOver = true;
    return thrown.result;
  }
  return returned(frame, undefined);
}

/** The library's loop would go on after the producer had returned, and fail at its next yield with no one to hear. */
function settled(reply: unknown): unknown {
  if (isThenable(reply)) throw new LocalJumpError("a producer's loop cannot wait for a promise; use asyncEnumerator");
  return reply;
}

/** The result of a `loop` whose body threw this. */
export function stopped(thrown: unknown): unknown {
  if (thrown instanceof StopIteration) return thrown.result;
  throw thrown;
}
