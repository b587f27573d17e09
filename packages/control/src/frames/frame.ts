import { isThenable } from "@blockwise/values/internal";
import { LocalJumpError } from "../errors/local-jump-error.ts";
import { expectsJump, ground, supersede } from "./flights.ts";
import { isJump, type Jump } from "./jump.ts";
import { type Frame, registry } from "./registry.ts";

export function newFrame(tag: unknown): Frame {
  const { clock, running } = registry();
  return { tag, start: clock, outer: running, isOver: false };
}

/** Runs `body` in `frame`, which takes jumps to its tag. If the body returns a promise, `wait` takes over. */
export function runFrame(frame: Frame, body: (tag: never) => unknown, wait: typeof waitAlone): unknown {
  const state = registry();
  let result: unknown;
  state.running = frame;
  try {
    result = body(frame.tag as never);
  } catch (thrown) {
    // Before any call, for which there may be no stack left.
    state.running = frame.outer;
    frame.isOver = true;
    return threw(frame, thrown);
  }
  state.running = frame.outer;
  frame.outer = undefined;
  return isThenable(result) ? wait(frame, result) : returned(frame, result);
}

/** The innermost frame with this tag on the call stack. */
export function runningFrame(tag: unknown): Frame | undefined {
  let frame = registry().running;
  while (frame && frame.tag !== tag) frame = frame.outer;
  return frame;
}

/** Ends the frame when the promise settles. */
export function waitAlone(frame: Frame, promise: PromiseLike<unknown>): Promise<unknown> {
  return Promise.resolve(promise).then(
    (result) => returned(frame, result),
    (thrown) => threw(frame, thrown),
  );
}

export function returned(frame: Frame, result: unknown): unknown {
  frame.isOver = true;
  if (expectsJump(frame)) throw swallowed(frame.jump);
  return result;
}

function swallowed(jump: Jump): LocalJumpError {
  ground(jump);
  return new LocalJumpError(
    `a catch clause swallowed a ${jump.reason}; use rescue(), or rethrow when isJump(error)`,
    jump.reason,
    jump.value,
  );
}

export function threw(frame: Frame, thrown: unknown): unknown {
  frame.isOver = true;
  // Nearly always it is the jump that was expected, which spares the slower test.
  const jump = thrown === frame.jump || isJump(thrown) ? (thrown as Jump | undefined) : undefined;
  const lands = jump?.tag === frame.tag;
  supersede(frame.start, lands ? undefined : jump?.flight);
  if (lands) return (jump as Jump).value;
  throw thrown;
}
