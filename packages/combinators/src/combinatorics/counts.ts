// Counted in bigints, so that a size is exact wherever a number can be, and the nearest number beyond that.

const BEYOND_NUMBERS = 2n ** 1024n;

/** `step` applied `times` times to 1, given up as `Infinity` once it is too large for a number. */
function accumulate(times: number, step: (total: bigint, index: bigint) => bigint): number {
  let total = 1n;
  for (let index = 0n; index < times && total < BEYOND_NUMBERS; index++) total = step(total, index);
  return Number(total);
}

export function binomial(n: number, k: number): number {
  return k > n ? 0 : accumulate(Math.min(k, n - k), (total, index) => (total * (BigInt(n) - index)) / (index + 1n));
}

export function fallingFactorial(n: number, k: number): number {
  return k > n ? 0 : accumulate(k, (total, index) => total * (BigInt(n) - index));
}

export function power(n: number, k: number): number {
  return n <= 1 ? n ** k : accumulate(k, (total) => total * BigInt(n));
}

/** One empty factor settles a product, even beside an endless or unknown one. */
export function productOf(factors: readonly (number | undefined)[]): number | undefined {
  if (factors.includes(0)) return 0;
  if (!factors.every((factor) => Number.isInteger(factor) || factor === Infinity)) return undefined;
  if (factors.includes(Infinity)) return Infinity;
  return accumulate(factors.length, (total, index) => total * BigInt(factors[Number(index)] as number));
}
