// These stay synchronous until a body returns a promise, so that each form is written once for both kinds of body.
import { isThenable } from "@blockwise/values/internal";

/** Calls `next` with the value: at once, or when its promise has it. */
export function after(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Calls `step` for as long as it gives `true`, in constant stack and memory. */
export function repeat(step: () => unknown): Promise<void> | undefined {
  let more = step();
  while (more === true) more = step();
  return isThenable(more) ? repeatAsync(more, step) : undefined;
}

async function repeatAsync(first: PromiseLike<unknown>, step: () => unknown): Promise<void> {
  let more: unknown = first;
  while (await more) more = step();
}
