/** An iterable that logs each time it is opened, read and closed. */
export function watched<T>(name: string, values: Iterable<T>, log: string[]): Iterable<T> {
  return {
    *[Symbol.iterator]() {
      log.push(`open ${name}`);
      try {
        for (const value of values) {
          log.push(`read ${value}`);
          yield value;
        }
      } finally {
        log.push(`close ${name}`);
      }
    },
  };
}
