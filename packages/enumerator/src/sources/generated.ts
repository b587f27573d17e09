import { badArgument } from "@blockwise/values/internal";
import { Origin, type Plan, PULLED, type Source } from "../engine/plan.ts";
import { alreadyRead } from "./one-shot.ts";
import { declaredSize, type Size } from "./size-option.ts";

interface Generated {
  readonly generate: () => Iterable<unknown>;
  readonly size: Size | undefined;
  last?: object;
}

/** A function that is called for each traversal. */
const generated: Source<Generated> = {
  layout: PULLED,
  open(source) {
    const iterable = source.generate();
    const iterator = iterable?.[Symbol.iterator]?.();
    if (!iterator)
      throw badArgument("from", "a generator function (enumerator takes a callback), to iterate", iterable);
    if (iterator === source.last) throw alreadyRead();
    source.last = iterator;
    return iterator;
  },
  size: declaredSize,
  returns: true,
  describe: () => "#<Enumerator::Generator>:each",
};

export function planOfGenerator(generate: () => Iterable<unknown>, size?: Size): Plan {
  return new Origin(generated, { generate, size });
}
