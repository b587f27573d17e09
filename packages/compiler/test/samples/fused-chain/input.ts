import { from } from "@blockwise/enumerator";

export const evenSquares = (numbers: number[]): number =>
  from(numbers).select((n) => n % 2 === 0).map((n) => n * n).sum();
