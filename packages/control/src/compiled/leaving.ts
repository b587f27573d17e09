import { isThenable } from "@blockwise/values/internal";
import { StopIteration } from "../errors/stop-iteration.ts";
import { breakable } from "../forms/escape.ts";
import { loopWhile } from "../forms/loop.ts";
import { rescue } from "../forms/rescue.ts";
import { lateExit } from "../frames/exit.ts";
import { callsOfForEach } from "./for-each.ts";

// A compiled exit throws nothing: its block returns a Leaving, and each loop between there and its frame hands that on.

type Block = (...args: unknown[]) => unknown;

export class Leaving {
  constructor(
    /** Numbers the frames of one file. */
    readonly frame: number,
    readonly value?: unknown,
  ) {}

  /** Leaves someone else's method, which `brk` ends. */
  jump(brk: (left: unknown) => never): never {
    return brk(this);
  }
}

/** The result of a `breakable` or a `returnable` whose body returned `result`. */
export function landed(frame: number, result: unknown): unknown {
  if (result instanceof Leaving) return result.frame === frame ? result.value : result;
  return isThenable(result) ? Promise.resolve(result).then((settled) => landedLater(frame, settled)) : result;
}

/** After a promise, every frame around this one has ended. */
function landedLater(frame: number, result: unknown): unknown {
  if (!(result instanceof Leaving)) return result;
  if (result.frame !== frame) throw lateExit("break", result.value);
  return result.value;
}

/** `loop`. */
export function turns(frame: number, body: Block): unknown {
  return rescue(
    () => turnsWhile(frame, () => true, body),
    StopIteration,
    (stop) => stop.result,
  );
}

/** `loopWhile`. */
export function turnsWhile(frame: number, condition: Block, body: Block): unknown {
  for (;;) {
    const holds = condition();
    if (isThenable(holds)) return turnsLater(frame, replaying([holds], condition), body);
    if (!holds) return undefined;
    const reply = body();
    if (reply instanceof Leaving) return landed(frame, reply);
    if (isThenable(reply)) return turnsLater(frame, replaying([holds], condition), replaying([reply], body));
  }
}

/** A loop that has met a promise goes on as the library's. */
function turnsLater(frame: number, condition: Block, body: Block): unknown {
  return loopWhile(condition, (brk) => {
    const reply = body();
    return reply instanceof Leaving ? brk(landedLater(frame, reply)) : reply;
  });
}

function replaying(replies: unknown[], block: Block): Block {
  return () => (replies.length > 0 ? replies.pop() : block());
}

/**
 * Calls `receiver[name](block)`, but stops at the first Leaving, and returns that. It `isAwaited` if its frame returns
 * what it does, and so lives on if that is a promise.
 */
export function until(receiver: object, name: string, block: Block, isAwaited?: boolean): unknown {
  const method = (receiver as Record<string, Block>)[name] as Block;
  let reply: unknown;
  const leaves = (...args: unknown[]): boolean => {
    reply = block(...args);
    return reply instanceof Leaving;
  };
  if (method === Array.prototype.forEach) return Array.prototype.some.call(receiver, leaves) ? reply : undefined;
  const calls = callsOfForEach(receiver, method);
  if (calls) {
    for (const args of calls) if (leaves(...args)) return reply;
    return undefined;
  }
  // Only a jump can stop someone else's method.
  const call = (brk: (left: unknown) => never): unknown => Reflect.apply(method, receiver, [jumping(block, brk)]);
  return isAwaited ? breakable(call) : breakable<unknown[]>((brk) => [call((left) => brk([left]))])?.[0];
}

function jumping(block: Block, brk: (left: unknown) => never): Block {
  return function (this: unknown, ...args): unknown {
    const reply = block.apply(this, args);
    return reply instanceof Leaving ? reply.jump(brk) : reply;
  };
}
