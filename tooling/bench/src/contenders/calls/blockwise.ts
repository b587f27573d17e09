import { catchTag, tag, throwTag } from "@blockwise/control";
import { lambda } from "@blockwise/proc";
import { BODIES, STEPS } from "../../work/callees.ts";
import type { Calls } from "../../work/suites.ts";

const found = tag<number>("found");
const steps = STEPS.map((step) => lambda(step));
const add = lambda((a: number, b: number) => a + b);
const curried = lambda((a: number, b: number, c: number) => a + b * c).curry();

export const works: Calls = {
  throwTag({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total += catchTag(found, () => throwTag(found, ints[i] as number));
    return total;
  },
  catchTag({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total += catchTag(found, BODIES[i & 3] as () => number);
    return total;
  },
  catchTagInlinable({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total += catchTag(found, () => ints[i] as number);
    return total;
  },
  lambda({ ints }) {
    let total = 0;
    for (let i = 0; i < ints.length; i++) total = (steps[i & 3] as typeof add)(total, ints[i] as number);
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
