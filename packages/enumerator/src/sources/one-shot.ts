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

/** Remembers the iterator that an iterable gave last. */
export interface Reopened {
  readonly iterable: object;
  last?: object;
}

/** Checks an iterator just taken from an iterable: one that is the iterable itself, or came before, is one-shot. */
export function fresh<Opened extends object>(source: Reopened, iterator: Opened): Opened {
  if (iterator === source.iterable) claim(iterator);
  else if (iterator === source.last) throw alreadyRead();
  source.last = iterator;
  return iterator;
}
