import { breakable, loop } from "@blockwise/control";
import { enumerator, from } from "@blockwise/enumerator";

const prices: number[] = [3, 8, 12, 5];

const chain = from(prices)
  .select((price) => price > 4)
  .map((price) => price * 2)
  .sum();

const printed: number[] = [];
const machine = enumerator<number>((y) => {
  let ticket = 0;
  loop(() => {
    printed.push(++ticket);
    y.yield(ticket);
  });
});
const served = [machine.next(), machine.next()];

const exit = breakable<number>((stop) => {
  from(prices).each((price) => {
    if (price > 10) stop(price);
  });
  return 0;
});

export const result = { chain, served, printed: printed.length, exit };
