import { requireMethod } from "../../operators/iterating/to-enum.ts";
import { AsyncEnumerator } from "../async-enumerator.ts";
import { asyncEnumerator } from "./yielder.ts";

/** An async block can wait, so here any method pauses as it is. */
export function toEnum(this: AsyncEnumerator<unknown>, name = "each", ...args: unknown[]): unknown {
  const method = requireMethod("toEnum", this, name);
  return asyncEnumerator((yielder) => {
    const result = method.call(this, ...args, (value: unknown) => yielder.yield(value));
    return result instanceof AsyncEnumerator ? result.toArray() : result;
  });
}
