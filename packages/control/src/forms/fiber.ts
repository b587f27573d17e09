import { badArgument, brand, isThenable, requireFunction } from "@blockwise/values/internal";
import { FiberError } from "../errors/fiber-error.ts";
import { LocalJumpError } from "../errors/local-jump-error.ts";
import { UncaughtThrowError } from "../errors/uncaught-throw-error.ts";
import { ground } from "../frames/flights.ts";
import { isJump, type Jump } from "../frames/jump.ts";
import { registry } from "../frames/registry.ts";

/** A coroutine that gives an `Out` each time it is resumed with an `In`. */
export interface Fiber<Out = unknown, In = unknown> {
  /**
   * Whether the body has yet to end.
   * @ruby alive?
   * @example
   * new Fiber(function* () {}).isAlive; // => true
   */
  readonly isAlive: boolean;
  /**
   * Runs the body up to its next `yield` or its end; `value` is its argument at first, and then the result of `yield`.
   * @ruby resume
   * @example
   * const doubler = new Fiber(function* (n: number) { return yield n * 2; });
   * [doubler.resume(4), doubler.resume(1)]; // => [8, 1]
   */
  resume(value?: In): Out;
  /**
   * Resumes the body by throwing `error` from the `yield` where it waits.
   * @ruby raise
   * @example
   * const worker = new Fiber(function* () { try { yield "working"; } catch { yield "stopped"; } });
   * [worker.resume(), worker.raise(new Error("stop"))]; // => ["working", "stopped"]
   */
  raise(error: unknown): Out;
}

interface FiberConstructor {
  new <Yield, Return, First = unknown, Next = First>(
    body: (first: First) => Generator<Yield, Return, Next>,
  ): Fiber<Yield | Return, First | Next>;
  new <Yield, Return, First = unknown, Next = First>(
    body: (first: First) => AsyncGenerator<Yield, Return, Next>,
  ): Fiber<Promise<Yield | Return>, First | Next>;
  readonly prototype: Fiber;
}

type Steps = Generator<unknown, unknown, unknown> | AsyncGenerator<unknown, unknown, unknown>;
type Step = IteratorResult<unknown, unknown>;

const WANTED = "a generator function";

// Its fields are not `#private`, which a reactive proxy could not reach.
class Coroutine implements Fiber {
  private readonly body: (first: unknown) => Steps;
  private steps: Steps | undefined;
  private state: "paused" | "running" | "awaiting" | "terminated" = "paused";

  constructor(body: (first: unknown) => Steps) {
    this.body = requireFunction("Fiber", body, WANTED);
  }

  get isAlive(): boolean {
    return this.state !== "terminated";
  }

  resume(value?: unknown): unknown {
    return this.run(() => {
      if (this.steps) return this.steps.next(value);
      const steps = this.body.call(undefined, value);
      if (typeof steps?.throw !== "function") throw badArgument("Fiber", WANTED, this.body);
      this.steps = steps;
      return steps.next();
    });
  }

  raise(error: unknown): unknown {
    const { state, steps } = this;
    if (state === "running") throw error;
    if (state === "paused" && !steps)
      throw new FiberError("cannot raise in a fiber that has not begun; resume it first");
    return this.run(() => (steps as Steps).throw(error));
  }

  private run(advance: () => Step | Promise<Step>): unknown {
    if (this.state === "terminated") throw new FiberError("attempt to resume a terminated fiber; ask isAlive first");
    if (this.state !== "paused") throw new FiberError("attempt to resume a running fiber; wait until it yields");

    const stopped = ({ done, value }: Step): unknown => {
      this.state = done ? "terminated" : "paused";
      return value;
    };
    const failed = (thrown: unknown): never => {
      this.state = "terminated";
      throw isJump(thrown) ? refusal(thrown as Jump) : thrown;
    };
    // A fiber has a stack of its own, on which the frames around `resume` are not.
    const frames = registry();
    const { running } = frames;
    frames.running = undefined;
    this.state = "running";
    try {
      const step = advance();
      this.state = "awaiting";
      return isThenable(step) ? step.then(stopped, failed) : stopped(step);
    } catch (thrown) {
      return failed(thrown);
    } finally {
      frames.running = running;
    }
  }
}

/** As in Ruby, no jump leaves a fiber. */
function refusal(jump: Jump): Error {
  const { reason, tag, value } = jump;
  ground(jump);
  if (reason === "throw") return new UncaughtThrowError(tag, value);
  return new LocalJumpError(`${reason} cannot leave a fiber; yield or return the value instead`, reason, value);
}

/**
 * A coroutine over a generator function, whose `yield` is Ruby's `Fiber.yield`.
 * @ruby Fiber
 * @example
 * const counter = new Fiber(function* (n: number) { for (;;) yield n++; });
 * [counter.resume(5), counter.resume(), counter.isAlive]; // => [5, 6, true]
 */
export const Fiber = /* @__PURE__ */ brand(Coroutine, "Fiber") as unknown as FiberConstructor;
