import { isJump, LocalJumpError } from "@blockwise/control";
import { Jump } from "@blockwise/control/internal";
import { badArgument, requireFunction, requireOptions, tagOf } from "@blockwise/values/internal";
import { declaredSize, requireSize, type Size } from "../../sources/size-option.ts";
import { AsyncEnumerator } from "../async-enumerator.ts";
import { Channel } from "../sources/channel.ts";
import { asyncOrigin } from "../sources/origin.ts";
import { ignore, Promised } from "../sources/promised.ts";
import type { AsyncReader } from "../sources/reader.ts";
import { requireSignal, type SignalOption } from "./signal-option.ts";

export interface AsyncYielder<T> {
  /**
   * Hands over one value, and resolves when the reader wants another, with what the block of `each` made of this one.
   * If the reader leaves, it rejects with a jump.
   */
  readonly yield: (value: T) => Promise<unknown>;
}

/**
 * An async enumerator over what a producer yields; the producer waits at each yield until the reader wants more.
 * @ruby Enumerator.new
 * @example
 * const pages = asyncEnumerator<string>(async (y) => { for (let n = 1; ; n++) await y.yield(`page ${n}`); });
 * await pages.first(2); // => ["page 1", "page 2"]
 */
export function asyncEnumerator<T>(
  produce: (yielder: AsyncYielder<T>) => unknown,
  options?: SignalOption & { readonly size?: Size },
): AsyncEnumerator<T> {
  requireFunction("asyncEnumerator", produce);
  if (tagOf(produce).includes("Generator")) {
    throw badArgument("asyncEnumerator", "an async function (fromAsync takes generators)", produce);
  }
  const given = requireOptions("asyncEnumerator", options, "signal", "size");
  const size = requireSize("asyncEnumerator", given.size);
  return new AsyncEnumerator(
    asyncOrigin({
      open: () => runProducer(produce),
      signal: requireSignal("asyncEnumerator", given),
      size: () => declaredSize({ size }),
      describe: () => "#<Enumerator::Generator>:each",
    }),
  );
}

function runProducer<T>(produce: (yielder: AsyncYielder<T>) => unknown): AsyncReader {
  const channel = new Channel();
  let demand: Promised<unknown> | undefined;
  let hasReturned = false;
  let stop: Jump | undefined;
  let running: Promise<void> | undefined;

  const refuse = (): void => {
    // A producer that does not await its yields must not cause an unhandled rejection.
    demand?.promise.catch(ignore);
    demand?.reject(stop);
  };
  const yielder = {
    yield: (value: T): Promise<unknown> => {
      if (hasReturned && !stop) return Promise.reject(tooLate());
      demand ??= new Promised();
      const { promise } = demand;
      if (stop) {
        refuse();
        // The read that was pending is over, so the run goes on to wait for the producer's `finally`.
        channel.end({ done: true, value: undefined });
      } else channel.push(value);
      return promise;
    },
  };
  const run = async (): Promise<void> => {
    try {
      channel.end({ done: true, value: await produce(yielder) });
      hasReturned = true;
    } catch (error) {
      // Any error after the stop may be the jump, wrapped by a `catch` on its way.
      if (stop && error !== stop && isJump(error)) throw error;
      if (stop) return;
      channel.end({ error });
      // Other tasks of the producer may still be yielding.
      stop = new Jump();
      refuse();
    }
  };

  return {
    next(reply) {
      if (channel.unread === 0) {
        demand?.resolve(reply);
        demand = undefined;
      }
      running ??= run();
      return channel.next();
    },
    return() {
      stop ??= new Jump();
      refuse();
      return running;
    },
  };
}

function tooLate(): LocalJumpError {
  return new LocalJumpError("a value was yielded after its producer returned; await every yield inside the producer");
}
