import { BODIES, STEPS } from "../../work/callees.ts";
import type { Calls } from "../../work/suites.ts";

const add = (a: number, b: number): number => a + b;
const call = (body: () => number): number => body();
const curried = (a: number) => (b: number) => (c: number) => a + b * c;

function leave(value: number): never {
  throw { value };
}

export const works: Calls = {
  throwTag({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) {
      try {
        leave(ints[i] as number);
      } catch (thrown) {
        total += (thrown as { value: number }).value;
      }
    }
    return total;
  },
  catchTag({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total += (BODIES[i & 3] as () => number)();
    return total;
  },
  catchTagInlinable({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total += call(() => ints[i] as number);
    return total;
  },
  lambda({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total = (STEPS[i & 3] as typeof add)(total, ints[i] as number);
    return total;
  },
  lambdaInlinable({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total = add(total, ints[i] as number);
    return total;
  },
  curry({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total = curried(total)(ints[i] as number)(2);
    return total;
  },
};
