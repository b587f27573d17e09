import { isThenable } from "@blockwise/values/internal";
import { throwTag } from "../forms/catch-throw.ts";
import type { PlainTag } from "../forms/tag.ts";
import { type Frame, registry } from "../frames/registry.ts";
import { Leaving } from "./leaving.ts";

// A `catchTag` keeps its frame, for throws from elsewhere. A `throwTag` written in its body is returned where it can be.

class Throwing extends Leaving {
  constructor(
    private readonly tag: PlainTag,
    value: unknown,
  ) {
    // The compiler numbers its own frames from 1.
    super(0, value);
  }

  /** The method may have kept its block and returned, which the `catchTag` outlives. */
  override jump(): never {
    return throwTag(this.tag, this.value);
  }
}

/** The body of a `catchTag`, from a function that writes it for one frame. */
export function catching(bodyFor: (frame: Frame) => (tag: unknown) => unknown): (tag: PlainTag) => unknown {
  return (tag) => {
    const state = registry();
    const frame = state.running as Frame;
    const result = bodyFor(frame)(tag);
    if (!(result instanceof Leaving)) return result;
    // A promise that is returned would be waited for, and only a jump settles those thrown before it.
    return isThenable(result.value) || state.clock !== frame.start ? throwTag(tag, result.value) : result.value;
  };
}

/** `throwTag`. Any other frame in between may have the same tag, or be one that hands no Leaving on. */
export function throwing(frame: Frame, tag: PlainTag, value?: unknown): Leaving {
  return frame.tag === tag && registry().running === frame ? new Throwing(tag, value) : throwTag(tag, value);
}
