import { isObject, tagOf } from "@blockwise/values/internal";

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

/** Calls `make` for an iterator, and claims that unless it is sure to be new. */
export function openOnce<Opened extends object>(make: () => Opened, receiver?: unknown): Opened {
  const iterator = make.call(receiver);
  const isNew = receiver instanceof Map || receiver instanceof Set || tagOf(make).endsWith("GeneratorFunction");
  if (!isNew && isObject(iterator)) claim(iterator);
  return iterator;
}
