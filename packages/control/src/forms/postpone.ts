import type { Jump } from "../frames/jump.ts";

/** Takes a jump that was caught out of flight, so that it does not count as swallowed. Returns how to make it again. */
export function postpone(jump: Jump): () => never {
  // Not `ground`, which would bring the registry into the enumerator's bundle. The next `launch` drops this flight.
  if (jump.flight) jump.flight.isInAir = false;
  return () => {
    jump.by?.(jump.tag as never, jump.value);
    if (typeof jump.tag === "function") jump.tag(jump.value);
    throw jump;
  };
}
