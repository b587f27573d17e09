import * as blockwise from "@blockwise/enumerator/compiled"; import * as library from "@blockwise/enumerator"; blockwise.expectVersion("VERSION"); import { range } from "@blockwise/enumerator";

export const matches = (test: (n: number) => boolean, count: number) => loopLazySelectFirst(blockwise.ranging(1), test, count);

function loopLazySelectFirst(values, selectBlock, firstArg) {
  if (!(values instanceof blockwise.Span)) return loopLazySelectFirstByIterator(values, selectBlock, firstArg);
  const firstSteps = blockwise.bind(library.Lazy, "first", [firstArg], [blockwise.takingFirst], [blockwise.collectArray]);
  if (!blockwise.isBlock(selectBlock) || !firstSteps) return blockwise.revive(values, library.range).lazy().select(selectBlock).first(firstArg);
  const arg1 = firstSteps[0].arg;
  const state1 = { left: arg1 };
  const state2 = [];
  let at = 0, halted = -1;
  if (state1.left === 0) halted = 1;
  if (halted < 0) {
    const length = values.length, stride = Math.trunc(values.stride);
    let next = Math.trunc(values.first);
    reading: while (at < length) {
      const value0 = next;
      next += stride;
      at++;
      const reply0 = selectBlock(value0);
      if (reply0) {
        if (state1.left-- > 0) {
          state2.push(value0);
        }
        if (state1.left === 0) {
          halted = 1;
          break reading;
        }
      }
    }
  }
  return state2;
}

function loopLazySelectFirstByIterator(values, selectBlock, firstArg) {
  if (!(values instanceof blockwise.Reading)) return values.lazy().select(selectBlock).first(firstArg);
  const firstSteps = blockwise.bind(library.Lazy, "first", [firstArg], [blockwise.takingFirst], [blockwise.collectArray]);
  if (!blockwise.isBlock(selectBlock) || !firstSteps) return blockwise.revive(values, library.range).lazy().select(selectBlock).first(firstArg);
  const arg1 = firstSteps[0].arg;
  const state1 = { left: arg1 };
  const state2 = [];
  let at = 0, halted = -1, reply, returned;
  if (state1.left === 0) halted = 1;
  if (halted < 0) {
    const iterator = values.open();
    let open;
    try {
      reading: while (true) {
        open = undefined;
        const next = iterator.next(reply);
        if (next.done) {
          returned = next.value;
          break reading;
        }
        open = iterator;
        at++;
        const value0 = next.value;
        const reply0 = selectBlock(value0);
        if (reply0) {
          if (state1.left-- > 0) {
            state2.push(value0);
          }
          if (state1.left === 0) {
            halted = 1;
            break reading;
          }
        }
      }
    } catch (error) {
      blockwise.closeAndThrow(error, blockwise.closeIterator, open);
    }
    blockwise.closeIterator(open);
  }
  return state2;
}
