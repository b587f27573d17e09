import { Jump, postpone } from "@blockwise/control/internal";
import type { Origin } from "../engine/plan.ts";
import { Gate } from "../engine/running/gate.ts";
import { CannotPauseError } from "./cannot-pause-error.ts";

/**
 * Pauses what cannot be paused: runs the producer ahead into a buffer of `limit` values, and hands those out.
 * With `replay` it runs the producer again for more, past the values it has given.
 */
export function* readAhead(origin: Origin, limit: number, replay: boolean): Generator<unknown, unknown> {
  for (let given = 0, window = limit; ; given += window, window *= 2) {
    const buffer: unknown[] = [];
    const gate = new Gate();
    let skipped = 0;
    let hasMore = false;
    let returned: unknown;
    let fail: (() => never) | undefined;
    try {
      returned = gate.drive(origin, (value) => {
        if (gate.isShut) gate.refuse();
        if (skipped < given) skipped++;
        else if (buffer.length < window) buffer.push(value);
        else {
          hasMore = true;
          gate.stop();
        }
      });
    } catch (error) {
      fail =
        error instanceof Jump
          ? postpone(error)
          : () => {
              throw error;
            };
    }
    for (let at = 0; at < buffer.length; at++) {
      const value = buffer[at];
      buffer[at] = undefined;
      if ((yield value) !== undefined) {
        throw new CannotPauseError(
          "feed cannot reach a callback that has run ahead; use a generator function or @blockwise/compiler",
        );
      }
    }
    fail?.();
    if (!hasMore) return returned;
    if (!replay) throw overrun(limit);
  }
}

function overrun(limit: number): CannotPauseError {
  return new CannotPauseError(
    `a callback cannot be paused, and this one has more than the ${limit} values that were read ahead; use a ` +
      "generator function or @blockwise/compiler, give enumerator a larger readAhead, or, if it has no side effects, { replay: true }",
  );
}
