import { LocalJumpError } from "../errors/local-jump-error.ts";
import { launch } from "./flights.ts";
import { newFrame, runFrame, waitAlone } from "./frame.ts";
import { Jump } from "./jump.ts";
import type { Frame } from "./registry.ts";

export type AnyExit = (value?: unknown) => never;

/** Runs `body` with a function that leaves it. That function is its frame's tag, so no other frame takes its jumps. */
export function withExit(reason: string, body: (exit: AnyExit) => unknown): unknown {
  return runFrame(newExitFrame(reason), body, waitAlone);
}

export function newExitFrame(reason: string): Frame {
  const exit: AnyExit = (value) => {
    // V8 never optimises a function that always throws, so the work is done in one that returns.
    throw jumpOutOf(frame, reason, value);
  };
  const frame = newFrame(exit);
  return frame;
}

export function lateExit(reason: string, value: unknown): LocalJumpError {
  return new LocalJumpError(`${reason} after its block has ended; call it while the block runs`, reason, value);
}

function jumpOutOf(frame: Frame, reason: string, value: unknown): Jump {
  if (frame.isOver) throw lateExit(reason, value);
  const jump = new Jump(reason, frame.tag, value);
  launch(frame, jump);
  return jump;
}
