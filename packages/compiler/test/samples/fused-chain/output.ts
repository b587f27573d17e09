import * as blockwise from "@blockwise/enumerator/compiled"; blockwise.expectVersion("VERSION"); import { from } from "@blockwise/enumerator";

export const evenSquares = (numbers: number[]): number =>
  loopSelectMapSum(blockwise.snapshot(numbers), (n) => n % 2 === 0, (n) => n * n);

function loopSelectMapSum(values, selectBlock, mapBlock) {
  if (!Array.isArray(values)) return loopSelectMapSumByIterator(values, selectBlock, mapBlock);
  try {
    const keep2 = blockwise.adding.keep;
    const state2 = blockwise.adding.start();
    let at = 0;
    while (at < values.length) {
      const value0 = values[at++];
      const reply0 = selectBlock(value0);
      if (reply0) {
        const reply1 = mapBlock(value0);
        keep2(state2, reply1, reply1);
      }
    }
    return blockwise.adding.finish(state2);
  } catch {
    return blockwise.stepwise(values, [blockwise.selecting, selectBlock], [blockwise.mapping, mapBlock], [blockwise.adding]);
  }
}

function loopSelectMapSumByIterator(values, selectBlock, mapBlock) {
  if (!(values instanceof blockwise.Reading)) return values.select(selectBlock).map(mapBlock).sum();
  return blockwise.stepwise(values, [blockwise.selecting, selectBlock], [blockwise.mapping, mapBlock], [blockwise.adding]);
}
