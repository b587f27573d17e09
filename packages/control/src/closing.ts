import { isJump } from "./frames/jump.ts";

/** Closes each thing, even if some fail, and then raises the first failure; else returns what each closing did. */
export function closeAll<Thing>(things: readonly Thing[], close: (thing: Thing) => unknown): unknown[] {
  const failures: unknown[] = [];
  const closings = things.map((thing) => {
    try {
      return close(thing);
    } catch (failure) {
      return failures.push(failure);
    }
  });
  if (failures.length > 0) throw failures[0];
  return closings;
}

/** Closes a thing and throws again. As in `for…of`, an error wins over a failure to close, and a `break` does not. */
export function closeAndThrow<Thing>(thrown: unknown, close: (thing: Thing) => unknown, thing: Thing): never {
  try {
    close(thing);
  } catch (failure) {
    if (isJump(thrown)) throw failure;
  }
  throw thrown;
}

export function closeIterator(iterator: { return?(): unknown } | undefined): unknown {
  return iterator?.return?.();
}
