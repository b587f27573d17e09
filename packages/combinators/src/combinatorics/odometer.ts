interface Wheels {
  /** How far the wheel at this place turns. */
  last(at: number): number;
  /** Where a wheel starts again, given its left neighbour. */
  restart(left: number): number;
}

/** Every reading of an odometer with `k` wheels, the first of which starts at 0. It reuses one array. */
export function* odometer(k: number, { last, restart }: Wheels): Generator<readonly number[]> {
  const reading = k > 0 ? [0] : [];
  for (let turned = 0; ; ) {
    for (let at = turned + 1; at < k; at++) reading[at] = restart(reading[at - 1] as number);
    yield reading;
    turned = k - 1;
    while (turned >= 0 && reading[turned] === last(turned)) turned--;
    if (turned < 0) return;
    (reading[turned] as number)++;
  }
}
