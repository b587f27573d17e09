/** Runs within runs call each other; this many may share a stack. */
const MAX_DEPTH = 64;

let depth = 0;

/** Calls into another run: now, or on a fresh stack if many are on this one already. */
export function descend<Result>(call: () => Result): Result | Promise<Result> {
  if (depth >= MAX_DEPTH) return Promise.resolve().then(call);
  depth++;
  try {
    return call();
  } finally {
    depth--;
  }
}
