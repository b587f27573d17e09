// A jump that never reaches its frame was either swallowed by a `catch` clause, which is a fault, or replaced by
// something thrown in a `finally` clause, which is not. This bookkeeping tells the two apart.
import type { Jump } from "./jump.ts";
import { type Flight, type Frame, registry } from "./registry.ts";

/** Notes that `jump` is about to be thrown at `frame`, and returns it. */
export function launch(frame: Frame, jump: Jump, ambiguous: boolean): Jump {
  const state = registry();
  if (!frame.flight?.jump) {
    frame.flight = { time: ++state.clock, ambiguous, jump };
    state.flights.push(frame.flight);
  }
  return jump;
}

/** Notes that a body begun at `start` threw. Any other jump thrown since then counts as replaced. */
export function supersede(start: number, thrown: unknown): void {
  const { flights } = registry();
  let passing: Flight | undefined;
  for (let last = flights.at(-1); last && (last.time > start || !last.jump); last = flights.at(-1)) {
    flights.pop();
    if (last.jump === thrown) passing = last;
    else last.jump = undefined;
  }
  if (passing?.jump) flights.push(passing);
}

/** Takes a flight out of the air. */
export function ground(flight: Flight): void {
  flight.jump = undefined;
  supersede(Number.POSITIVE_INFINITY, flight);
}
