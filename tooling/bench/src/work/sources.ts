export async function* generateAsync(values: readonly number[]): AsyncGenerator<number> {
  for (let i = 0; i < values.length; i++) yield values[i] as number;
}

/** A task that takes 1 ms, or for one value in ten 10 ms. */
export function unevenTask(value: number): Promise<number> {
  return new Promise((resolve) => setTimeout(resolve, value % 10 === 0 ? 10 : 1, value * 2));
}
