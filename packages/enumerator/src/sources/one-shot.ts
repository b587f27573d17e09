import { isObject, isThenable, tagOf } from "@blockwise/values/internal";

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

const used = new WeakSet<object>();

/** Notes that a source which cannot start over is being read, and refuses if it has been before. */
export function claim(oneShot: object): void {
  if (used.has(oneShot)) throw alreadyRead();
  used.add(oneShot);
}

export function alreadyRead(): TypeError {
  return new TypeError(
    "this source can be read only once, and has been; pass a generator function that makes a new one each time, " +
      "or keep the values with toArray()",
  );
}

/** Calls `make` for an iterator, and claims that unless it is sure to be new, or may have been reset. */
export function openOnce<Opened extends AnyIterator>(make: () => Opened, receiver?: unknown): Opened {
  const iterator = make.call(receiver);
  const isNew =
    receiver instanceof Map ||
    receiver instanceof Set ||
    Array.isArray(receiver) ||
    tagOf(make).endsWith("GeneratorFunction");
  if (isNew || !isObject(iterator)) return iterator;
  if ((iterator === receiver || used.has(iterator)) && mayReset(make, iterator)) return onTrial(iterator) as Opened;
  claim(iterator);
  return iterator;
}

/** Nothing resets a generator or a built-in iterator, and a `make` that only returns `this` resets nothing. */
function mayReset(make: () => unknown, iterator: object): boolean {
  return !/Generator| /.test(tagOf(iterator)) && !/^[^{]*\{\s*return this;?\s*\}$/.test(String(make));
}

/** Refuses a pass that has no first value if an earlier pass had one. */
function onTrial(iterator: AnyIterator): object {
  let isFirst = true;
  const judge = (result: IteratorResult<unknown>): IteratorResult<unknown> => {
    isFirst = false;
    if (!result.done) used.add(iterator);
    else if (used.has(iterator)) throw alreadyRead();
    return result;
  };
  return {
    next(reply: unknown): unknown {
      const result = iterator.next(reply);
      return !isFirst ? result : isThenable(result) ? result.then(judge as never) : judge(result);
    },
    return: () => iterator.return?.(),
  };
}
