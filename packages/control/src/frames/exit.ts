import { LocalJumpError } from "../errors/local-jump-error.ts";
import { launch } from "./flights.ts";
import { runFrame, runningFrame } from "./frame.ts";
import { Jump } from "./jump.ts";
import { type Frame, registry } from "./registry.ts";

export type AnyExit = (value?: unknown) => never;

/** Runs `body` with a function that leaves it. That function is its frame's tag, so no other frame takes its jumps. */
export function withExit(reason: string, body: (exit: AnyExit) => unknown): unknown {
  const exit: AnyExit = (value) => {
    const frame = frameOf(exit);
    if (!frame)
      throw new LocalJumpError(`${reason} after its block has ended; call it while the block runs`, reason, value);
    throw launch(frame, new Jump(reason, exit, value), false);
  };
  return runFrame(exit, body, exit);
}

export function frameOf(exit: AnyExit): Frame | undefined {
  return runningFrame(exit) ?? registry().waiting.get(exit);
}
