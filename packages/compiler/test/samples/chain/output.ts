import * as blockwise from "@blockwise/enumerator/compiled"; blockwise.expectVersion("VERSION"); import { from } from "@blockwise/enumerator";

export function firstLongWords(words: string[]): string[] {
  return loopLazyMapSelectTake(blockwise.source(words),
    
    (word) => word.trim(),
    (word) => word.length > 5,
    3
    );
}

function loopLazyMapSelectTake(values, mapBlock, selectBlock, takeArg) {
  if (!Array.isArray(values)) return loopLazyMapSelectTakeByIterator(values, mapBlock, selectBlock, takeArg);
  const arg2 = 3;
  const state2 = { left: arg2 };
  const state3 = [];
  let at = 0, halted = -1;
  if (state2.left === 0) halted = 2;
  if (halted < 0) {
    reading: while (at < values.length) {
      const value0 = values[at++];
      const reply0 = mapBlock(value0);
      const reply1 = selectBlock(reply0);
      if (reply1) {
        if (state2.left-- > 0) {
          state3.push(reply0);
        }
        if (state2.left === 0) {
          halted = 2;
          break reading;
        }
      }
    }
  }
  return state3;
}

function loopLazyMapSelectTakeByIterator(values, mapBlock, selectBlock, takeArg) {
  if (!(values instanceof blockwise.Reading)) return values.lazy().map(mapBlock).select(selectBlock).take(takeArg).toArray();
  const arg2 = 3;
  const state2 = { left: arg2 };
  const state3 = [];
  let at = 0, halted = -1, reply, returned;
  if (state2.left === 0) halted = 2;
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
        const reply0 = mapBlock(value0);
        const reply1 = selectBlock(reply0);
        if (reply1) {
          if (state2.left-- > 0) {
            state3.push(reply0);
          }
          if (state2.left === 0) {
            halted = 2;
            break reading;
          }
        }
      }
    } catch (error) {
      blockwise.closeAndThrow(error, blockwise.closeIterator, open);
    }
    blockwise.closeIterator(open);
  }
  return state3;
}
