import type { Jump } from "./jump.ts";

/** One run of a body that a jump may end. */
export interface Frame {
  readonly tag: unknown;
  /** The clock when it began. */
  readonly start: number;
  /** While its body is on the call stack, the next frame out. */
  outer: Frame | undefined;
  /** While it waits for its promise, its neighbours among the waiting frames with the same tag. */
  older?: Frame;
  newer?: Frame;
  /** The jump that it expects to arrive. */
  flight?: Flight;
}

/** A jump on its way. It stays in the air until it lands, is replaced, or is reported as swallowed. */
export interface Flight {
  /** The clock when it was thrown. */
  readonly time: number;
  /** Whether it was thrown after an `await`, where any waiting frame with its tag may be the one around it. */
  readonly ambiguous: boolean;
  /** Unset once it is no longer in the air. */
  jump: Jump | undefined;
}

interface Registry {
  /** Counts the jumps thrown so far. */
  clock: number;
  /** The innermost frame whose body is on the call stack. */
  running: Frame | undefined;
  /** For each tag, the newest frame that waits for a promise. */
  readonly waiting: Map<unknown, Frame>;
  /** Oldest first. */
  readonly flights: Flight[];
}

let found: Registry | undefined;

/** The live frames and jumps, shared by every copy of this package in the program. */
export function registry(): Registry {
  found ??= findRegistry();
  return found;
}

function findRegistry(): Registry {
  const slot = Symbol.for("blockwise.frames.1");
  const value: Registry = { clock: 0, running: undefined, waiting: new Map(), flights: [] };
  // This changes nothing if another copy came first, or if the global object is frozen.
  Reflect.defineProperty(globalThis, slot, { value });
  return Reflect.get(globalThis, slot) ?? value;
}
