import { badArgument, requireFunction, requireOptions } from "@blockwise/values/internal";

export type Random = () => number;

export interface RandomOptions {
  /** Gives a number from 0 up to, but not including, 1. The default is `Math.random`. */
  readonly random?: Random;
}

/** The user's source of chance, checked at each draw, if there is one. */
export function randomOf(method: string, options: RandomOptions | undefined): Random | undefined {
  const { random } = requireOptions(method, options, "random");
  if (random === undefined) return undefined;
  requireFunction(method, random, "a function for random");
  return () => {
    const drawn = random();
    if (drawn >= 0 && drawn < 1) return drawn;
    throw badArgument(method, "random to return a number from 0 to below 1", drawn);
  };
}

export function randomBelow(limit: number, random: Random = Math.random): number {
  return Math.floor(random() * limit);
}
