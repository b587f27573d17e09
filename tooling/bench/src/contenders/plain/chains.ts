// Loops written by hand, which make no array, window or pair that they can do without.
import { generateAsync, unevenTask } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

function loop(numbers: number[]): number {
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    const x = (numbers[i] as number) * 3;
    if (x % 2 === 0) sum += x + 1;
  }
  return sum;
}

function* triplesOf(numbers: number[]): Generator<number> {
  for (let i = 0; i < numbers.length; i++) yield (numbers[i] as number) * 3;
}

function nextOnGenerator(numbers: number[]): number {
  const triples = triplesOf(numbers);
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) sum += triples.next().value;
  return sum;
}

function dotProduct(left: number[], right: number[]): number {
  let sum = 0;
  for (let i = 0; i < left.length; i++) sum += (left[i] as number) * (right[i] as number);
  return sum;
}

export const works: Required<Chains> = {
  lazy: loop,
  eager: loop,
  exit(numbers) {
    for (const x of numbers) if (x > 800) return x;
    return -1;
  },
  zip: (numbers) => dotProduct(numbers, numbers),
  nextOnChain: nextOnGenerator,
  nextOnProducer: nextOnGenerator,
  async asyncStages(numbers) {
    let sum = 0;
    for await (const value of generateAsync(numbers)) {
      const x = value * 3;
      if (x % 2 === 0) sum += x + 1;
    }
    return sum;
  },
  async concurrent(numbers) {
    const results = new Array<number>(numbers.length);
    let next = 0;
    const work = async (): Promise<void> => {
      for (let i = next++; i < numbers.length; i = next++) results[i] = await unevenTask(numbers[i] as number);
    };
    await Promise.all(Array.from({ length: 16 }, work));
    return results;
  },
};
