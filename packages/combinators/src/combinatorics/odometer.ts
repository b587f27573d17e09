/** A choice of indexes, which moves on in place. */
export interface Choice {
  /** The choice is the first `k` of these. */
  readonly indexes: readonly number[];
  /** Moves to the next choice, and returns the first place that changed; -1 if this was the last. */
  advance(): number;
}

interface Wheels {
  /** How far the wheel at this place turns. */
  last(at: number): number;
  /** Where a wheel starts again, given its left neighbour. */
  restart(left: number): number;
}

/** The readings of an odometer with `k` wheels, the first of which starts at 0. */
export function odometer(k: number, { last, restart }: Wheels): Choice {
  const indexes = [0];
  const restartAfter = (turned: number): number => {
    for (let at = turned + 1; at < k; at++) indexes[at] = restart(indexes[at - 1] as number);
    return turned;
  };
  restartAfter(0);
  return {
    indexes,
    advance() {
      let turned = k - 1;
      while (turned >= 0 && indexes[turned] === last(turned)) turned--;
      if (turned < 0) return turned;
      (indexes[turned] as number)++;
      return restartAfter(turned);
    },
  };
}
