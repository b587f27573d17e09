import { StopIteration } from "../errors/stop-iteration.ts";
import { type AnyExit, newExitFrame } from "../frames/exit.ts";
import { expectsJump } from "../frames/flights.ts";
import { returned, threw } from "../frames/frame.ts";

/** `loop`, or with a `condition` `loopWhile`, in a producer's twin: it pauses wherever `body` yields. */
export function* repeat(condition: (() => unknown) | undefined, body: (brk: AnyExit) => Generator): Generator {
  const frame = newExitFrame("break");
  try {
    while (!expectsJump(frame) && (!condition || condition())) yield* body(frame.tag as AnyExit);
  } catch (thrown) {
    if (condition || !(thrown instanceof StopIteration)) return threw(frame, thrown);
    frame.isOver = true;
    return thrown.result;
  }
  return returned(frame, undefined);
}

/** The result of a `loop` whose body threw this. */
export function stopped(thrown: unknown): unknown {
  if (thrown instanceof StopIteration) return thrown.result;
  throw thrown;
}
