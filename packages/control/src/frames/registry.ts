import type { Flight, Jump } from "./jump.ts";

/** What a jump is aimed at. */
export interface Target {
  /** The jump that it expects to arrive, if that is still in the air. */
  jump?: Jump | undefined;
}

/** One run of a body that a jump may end. */
export interface Frame extends Target {
  readonly tag: unknown;
  /** The clock when it began. */
  readonly start: number;
  /** While its body is on the call stack, the next frame out. */
  outer: Frame | undefined;
  isOver: boolean;
}

/** The frames with one tag that wait for a promise. They are counted and not listed, so that an abandoned one is freed. */
export interface Waiters extends Target {
  count: number;
  /** How many of them were already waiting when `jump` was thrown. */
  suspects: number;
}

interface Registry {
  /** Counts the jumps thrown so far. */
  clock: number;
  /** The innermost frame whose body is on the call stack. */
  running?: Frame | undefined;
  newestFlight?: Flight | undefined;
  /** By tag, for the tags that a WeakMap takes, and for the rest. */
  readonly weaklyWaiting: WeakMap<WeakKey, Waiters>;
  readonly waiting: Map<unknown, Waiters>;
}

let found: Registry | undefined;

/** The live frames and jumps, shared by every copy of this package in the program. */
export function registry(): Registry {
  found ??= findRegistry();
  return found;
}

function findRegistry(): Registry {
  const slot = Symbol.for("blockwise.frames.2");
  const value: Registry = {
    clock: 0,
    weaklyWaiting: new WeakMap(),
    waiting: new Map(),
  };
  // This changes nothing if another copy came first, or if the global object is frozen.
  Reflect.defineProperty(globalThis, slot, { value });
  return (globalThis as { [slot]?: Registry })[slot] ?? value;
}
