import { seeded } from "./random.ts";

/** Inputs are taken in turn until they hold this many elements, so that none is a constant or a learnt pattern. */
const ELEMENTS_IN_TURN = 20_000;

/** Arrays of integers from 0 to 999. Where they count up, the processor can predict every branch on them. */
export function numbersOf(size: number, order: "random" | "counting"): number[][] {
  const below = seeded();
  return Array.from({ length: Math.ceil(ELEMENTS_IN_TURN / size) }, () => {
    // Pushing keeps the array packed, which is what V8 reads fastest.
    const numbers: number[] = [];
    for (let i = 0; i < size; i++) numbers.push(order === "random" ? below(1000) : i % 1000);
    return numbers;
  });
}
