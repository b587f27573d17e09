/** A re-iterable source that counts what is done to it, and notes any breach of the iterator protocol. */
export function strictSource(values) {
  const source = {
    reads: 0,
    opened: 0,
    open: 0,
    breaches: [],
    [Symbol.iterator]() {
      let at = 0;
      let isOver = false;
      source.opened++;
      source.open++;
      const end = (how) => {
        if (isOver) source.breaches.push(`${how} after the end`);
        else source.open--;
        isOver = true;
        return { done: true, value: undefined };
      };
      return {
        next() {
          if (isOver || at === values.length) return end("read");
          source.reads++;
          return { done: false, value: values[at++] };
        },
        return: () => end("closed"),
      };
    },
  };
  return source;
}

/** The same source, read through promises. */
export function asAsync(source) {
  return {
    [Symbol.asyncIterator]() {
      const iterator = source[Symbol.iterator]();
      return { next: async () => iterator.next(), return: async () => iterator.return() };
    },
  };
}
