export function* generate(values: readonly number[]): Generator<number> {
  for (let i = 0; i < values.length; i++) yield values[i] as number;
}

export function* countFrom(start: number): Generator<number> {
  for (let n = start; ; n++) yield n;
}

export async function* generateAsync(values: readonly number[]): AsyncGenerator<number> {
  for (let i = 0; i < values.length; i++) yield values[i] as number;
}

/** What a class with `each` does inside. */
export function visit(values: readonly number[], block: (value: number) => unknown): void {
  for (let i = 0; i < values.length; i++) block(values[i] as number);
}

/** A task that takes 1 ms, or for one value in ten 10 ms. */
export function unevenTask(value: number): Promise<number> {
  return new Promise((resolve) => setTimeout(resolve, value % 10 === 0 ? 10 : 1, value * 2));
}
