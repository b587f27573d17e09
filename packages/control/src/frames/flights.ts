// A jump that never reaches its frame was either swallowed by a `catch` clause, which is a fault, or replaced by
// something thrown in a `finally` clause, which is not. This bookkeeping tells the two apart.
import type { Flight, Jump } from "./jump.ts";
import { registry, type Target } from "./registry.ts";

export function expectsJump(target: Target): target is { jump: Jump } {
  return target.jump?.flight?.isInAir === true;
}

/** Notes that `jump` is about to be thrown at `target`. */
export function launch(target: Target, jump: Jump): void {
  if (expectsJump(target)) return;
  const state = registry();
  const newest = state.newestFlight;
  jump.flight = { time: ++state.clock, isInAir: true, older: newest?.isInAir ? newest : newest?.older };
  state.newestFlight = jump.flight;
  target.jump = jump;
}

/** Notes that a body begun at `start` threw. Any jump thrown since then counts as replaced, but for one that is `passing`. */
export function supersede(start: number, passing?: Flight): void {
  const state = registry();
  const passes = passing?.isInAir && passing.time > start;
  let flight = state.newestFlight;
  for (; flight && (flight.time > start || !flight.isInAir); flight = flight.older) flight.isInAir = false;
  if (passes) {
    passing.isInAir = true;
    passing.older = flight;
  }
  state.newestFlight = passes ? passing : flight;
}

/** Takes a jump out of the air. */
export function ground({ flight }: Jump): void {
  if (flight) flight.isInAir = false;
  supersede(Infinity);
}
