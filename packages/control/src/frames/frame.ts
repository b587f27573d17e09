import { isThenable } from "@blockwise/values/internal";
import { LocalJumpError } from "../errors/local-jump-error.ts";
import { ground, supersede } from "./flights.ts";
import { Jump } from "./jump.ts";
import { type Frame, registry } from "./registry.ts";

/** Runs `body(argument)` in a frame that takes jumps to `tag`, and lives until the body or its promise is done. */
export function runFrame<A>(tag: unknown, body: (argument: A) => unknown, argument: A): unknown {
  const state = registry();
  const frame: Frame = { tag, start: state.clock, outer: state.running, flight: undefined };
  let result: unknown;
  state.running = frame;
  try {
    result = body(argument);
  } catch (thrown) {
    state.running = frame.outer;
    return threw(frame, thrown);
  }
  state.running = frame.outer;
  if (isThenable(result)) return wait(frame, result);
  return frame.flight ? returned(frame, result) : result;
}

/** The innermost frame with this tag on the call stack. */
export function runningFrame(tag: unknown): Frame | undefined {
  let frame = registry().running;
  while (frame && frame.tag !== tag) frame = frame.outer;
  return frame;
}

function wait(frame: Frame, promise: PromiseLike<unknown>): Promise<unknown> {
  const { waiting } = registry();
  frame.outer = undefined;
  frame.older = waiting.get(frame.tag);
  if (frame.older) frame.older.newer = frame;
  waiting.set(frame.tag, frame);

  const end = (how: typeof returned) => (outcome: unknown) => {
    const { tag, older, newer } = frame;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else if (older) waiting.set(tag, older);
    else waiting.delete(tag);
    return how(frame, outcome);
  };
  return Promise.resolve(promise).then(end(returned), end(threw));
}

function returned({ flight, older }: Frame, result: unknown): unknown {
  if (!flight?.jump) return result;
  const { reason, value } = flight.jump;
  if (flight.ambiguous && older) {
    // It may be another task's jump, still on its way. The last frame that it could have been for answers for it.
    if (older.flight?.jump) ground(flight);
    else older.flight = flight;
    return result;
  }
  ground(flight);
  throw new LocalJumpError(
    `a catch clause swallowed a ${reason}; use rescue(), or rethrow when isJump(error)`,
    reason,
    value,
  );
}

function threw(frame: Frame, thrown: unknown): unknown {
  const lands = thrown instanceof Jump && thrown.tag === frame.tag;
  supersede(frame.start, lands ? frame : thrown);
  if (lands) return thrown.value;
  throw thrown;
}
