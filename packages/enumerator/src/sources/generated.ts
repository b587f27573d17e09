import { tagOf } from "@blockwise/values/internal";
import { Origin, PULLED, type Source } from "../engine/plan.ts";
import { badSource } from "./bad-source.ts";
import { openOnce } from "./one-shot.ts";
import { declaredSize, type Size } from "./size-option.ts";

interface Generated {
  readonly generate: () => Iterable<unknown>;
  readonly size: Size | undefined;
}

/** A function that is called for each traversal. */
const generated: Source<Generated> = {
  layout: PULLED,
  open({ generate }) {
    const made = generate();
    const iterate = made?.[Symbol.iterator];
    if (!iterate) throw badSource("a generator function (enumerator takes a callback), to iterate", made);
    return tagOf(generate) === "GeneratorFunction" ? iterate.call(made) : openOnce(iterate, made);
  },
  size: declaredSize,
  returns: true,
  describe: () => "#<Enumerator::Generator>:each",
};

export function planOfGenerator(generate: () => Iterable<unknown>, size?: Size): Origin {
  return new Origin(generated, { generate, size });
}
