import type { Order } from "../../work/input.ts";
import { generate, visit } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";
import { collecting } from "./by-hand/collecting.ts";

function* evenTriples(ints: number[]): Generator<number> {
  for (let i = 0; i < ints.length; i++) {
    const x = (ints[i] as number) * 3;
    if (x % 2 === 0) yield x;
  }
}

export const works: Required<Chains> = {
  ...collecting,
  integers({ ints }) {
    let sum = 0;
    for (let i = 0; i < ints.length; i++) {
      const x = (ints[i] as number) * 3;
      if (x % 2 === 0) sum += x + 1;
    }
    return sum;
  },
  floats({ floats }) {
    let sum = 0;
    for (let i = 0; i < floats.length; i++) {
      const x = (floats[i] as number) * 1.5;
      if (x > 0.5) sum += x * x;
    }
    return sum;
  },
  records({ orders }) {
    let sum = 0;
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i] as Order;
      if (order.isPaid) sum += order.amount * order.quantity;
    }
    return sum;
  },
  range({ start, size }) {
    let sum = 0;
    for (let n = start; n < start + size; n++) {
      const x = n * 7;
      if (x % 3 === 0) sum += x & 255;
    }
    return sum;
  },
  endless({ start, size }) {
    let sum = 0;
    for (let n = start, left = size / 2; left > 0; n++) {
      if (n % 2 !== 1) continue;
      sum += n & 1023;
      left--;
    }
    return sum;
  },
  flatMap({ ints }) {
    let sum = 0;
    for (let i = 0; i < ints.length; i++) {
      const x = ints[i] as number;
      if (x % 3 === 0) sum += x;
      if ((x + 1) % 3 === 0) sum += x + 1;
    }
    return sum;
  },
  eachCons({ ints }) {
    let sum = 0;
    for (let i = 1; i < ints.length; i++) sum += Math.abs((ints[i] as number) - (ints[i - 1] as number));
    return sum;
  },
  eachSlice({ ints }) {
    let sum = 0;
    for (let i = 0; i < ints.length; i += 5) {
      let bits = 0;
      for (let j = i; j < i + 5 && j < ints.length; j++) bits ^= ints[j] as number;
      sum += bits;
    }
    return sum;
  },
  chunkWhile({ ints }) {
    let sum = 0;
    for (let i = 1, first = 0; i <= ints.length; i++) {
      if (i < ints.length && (ints[i - 1] as number) < 500 === (ints[i] as number) < 500) continue;
      sum += (i - first) * (i - first);
      first = i;
    }
    return sum;
  },
  zip({ ints, otherInts }) {
    let sum = 0;
    for (let i = 0; i < ints.length; i++) sum += (ints[i] as number) ^ (otherInts[i] as number);
    return sum;
  },
  withIndex({ ints }) {
    let sum = 0;
    for (let i = 0; i < ints.length; i++) sum += (ints[i] as number) * (i & 3);
    return sum;
  },
  generator({ ints }) {
    let sum = 0;
    for (const value of generate(ints)) {
      const x = value * 5;
      if (x % 2 === 0) sum += x;
    }
    return sum;
  },
  classWithEach({ ints }) {
    let sum = 0;
    visit(ints, (value) => {
      const x = value + 7;
      if (x % 2 === 0) sum += x;
    });
    return sum;
  },
  next({ ints, evens }) {
    const cursor = evenTriples(ints);
    let sum = 0;
    for (let i = 0; i < evens; i++) sum += cursor.next().value;
    return sum;
  },
  forOf({ ints }) {
    let sum = 0;
    for (const x of evenTriples(ints)) sum += x;
    return sum;
  },
};
