import { curry } from "ramda";
import type { Calls } from "../../work/suites.ts";

const curried = curry((a: number, b: number, c: number) => a + b * c);

export const works: Calls = {
  curry({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total = curried(total)(ints[i] as number)(2);
    return total;
  },
};
