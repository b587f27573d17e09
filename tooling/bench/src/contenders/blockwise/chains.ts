import { breakable } from "@blockwise/control";
import { enumerator, from } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { generateAsync, unevenTask } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  lazy: (numbers) =>
    from(numbers)
      .lazy()
      .map((x) => x * 3)
      .select((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  eager: (numbers) =>
    from(numbers)
      .map((x) => x * 3)
      .select((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  exit: (numbers) =>
    breakable<number>((brk) => {
      from(numbers).each((x) => {
        if (x > 800) brk(x);
      });
      return -1;
    }),
  zip: (numbers) =>
    from(numbers)
      .zip(numbers)
      .sum(([a, b]) => a * (b as number)),
  nextOnChain(numbers) {
    const triples = from(numbers)
      .lazy()
      .map((x) => x * 3);
    let sum = 0;
    for (let i = 0; i < numbers.length; i++) sum += triples.next();
    return sum;
  },
  nextOnProducer(numbers) {
    const triples = enumerator<number>((y) => {
      for (let i = 0; i < numbers.length; i++) y.yield((numbers[i] as number) * 3);
    });
    let sum = 0;
    for (let i = 0; i < numbers.length; i++) sum += triples.next();
    return sum;
  },
  asyncStages: (numbers) =>
    fromAsync(generateAsync(numbers))
      .map((x) => x * 3)
      .select((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  concurrent: (numbers) =>
    fromAsync(numbers)
      .map((x) => unevenTask(x), { concurrency: 16 })
      .toArray(),
};
