// After an `await`, any waiting frame with a tag may be the one around a throw to it. So they answer for it together.
import { expectsJump, ground, launch } from "./flights.ts";
import { returned, threw } from "./frame.ts";
import type { Flight, Jump } from "./jump.ts";
import { type Frame, registry, type Waiters } from "./registry.ts";

function waitersFor(tag: unknown): Waiters | undefined {
  const { waiting, weaklyWaiting } = registry();
  return waiting.get(tag) ?? weaklyWaiting.get(tag as WeakKey);
}

/** Notes that `jump` is about to be thrown at the frames that wait with its tag, and tells whether there are any. */
export function launchAtWaiters(jump: Jump): boolean {
  const waiters = waitersFor(jump.tag);
  if (!waiters) return false;
  if (!expectsJump(waiters)) waiters.suspects = waiters.count;
  launch(waiters, jump);
  return true;
}

/** Keeps the frame's tag live until the promise settles, and then ends the frame. */
export function waitAmongOthers(frame: Frame, promise: PromiseLike<unknown>): Promise<unknown> {
  const { clock, waiting, weaklyWaiting } = registry();
  const waiters = waitersFor(frame.tag) ?? register(frame.tag);
  waiters.count++;

  const end = (how: typeof returned) => (outcome: unknown) => {
    if (--waiters.count === 0) {
      waiting.delete(frame.tag);
      weaklyWaiting.delete(frame.tag as WeakKey);
    }
    // It may be another task's jump, still on its way. The last frame that it could have been for answers for it.
    const isSuspect = expectsJump(waiters) && (waiters.jump.flight as Flight).time > clock;
    if (isSuspect && --waiters.suspects === 0) {
      if (expectsJump(frame)) ground(waiters.jump as Jump);
      else frame.jump = waiters.jump;
    }
    return how(frame, outcome);
  };
  return Promise.resolve(promise).then(end(returned), end(threw));
}

function register(tag: unknown): Waiters {
  const { waiting, weaklyWaiting } = registry();
  const waiters: Waiters = { count: 0, suspects: 0 };
  try {
    (typeof tag === "string" ? waiting : weaklyWaiting).set(tag as WeakKey, waiters);
  } catch {
    // A WeakMap also refuses numbers and registered symbols, and in older engines all symbols.
    waiting.set(tag, waiters);
  }
  return waiters;
}
