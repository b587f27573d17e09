import { operator } from "../../engine/operator.ts";
import { type Held, holdingAll } from "../holding.ts";
import { noArgs, sameSize, transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { type Random, type RandomOptions, randomBelow, randomOf } from "./random.ts";

export interface ShuffleMethods<T, K extends Kind> {
  /**
   * The elements in a random order, each order as likely as any other.
   * @ruby shuffle
   * @example
   * range(1, 3).shuffle().sort(); // => [1, 2, 3]
   */
  shuffle(options?: RandomOptions): Transformed<K, T>;
}

function shuffled(items: readonly unknown[], random: Random | undefined): unknown[] {
  const values = [...items];
  for (let left = values.length; left > 1; ) {
    const at = randomBelow(left--, random);
    const value = values[at];
    values[at] = values[left];
    values[left] = value;
  }
  return values;
}

export const shuffling = operator<Held<Random | undefined>, Random | undefined>(holdingAll("shuffle", shuffled), {
  about: { size: sameSize, args: noArgs },
});

const runShuffle = transformer(shuffling);

function shuffle(this: Host, options?: RandomOptions): unknown {
  return runShuffle(this, undefined, randomOf("shuffle", options));
}

export const ShuffleMethods = { shuffle };
