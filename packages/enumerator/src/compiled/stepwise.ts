import { closeAndThrow, closeIterator } from "@blockwise/control/internal";
import type { Block, Operator } from "../engine/operator.ts";
import type { Reading } from "./sources.ts";

type Stage = readonly [op: Operator, block?: Block, arg?: unknown];

/**
 * Runs eager stages that share a loop one after the other instead. That is for a source whose reading could be noticed,
 * and to find the error that comes first in that order; their blocks change nothing, so they may be called again.
 */
export function stepwise(values: unknown[] | Reading, ...stages: Stage[]): unknown {
  return stages.reduce((input, stage) => runStage(input as unknown[], stage), values as unknown);
}

function runStage(input: unknown[] | Reading, [op, block, arg]: Stage): unknown {
  const { start, asks, before, after, keep, emit, done, finish } = op;
  const state = start?.(arg);
  const out: unknown[] = [];
  let isDone = done?.(state);
  const iterator = isDone ? undefined : Array.isArray(input) ? [].values.call(input) : input.open();
  while (iterator && !isDone) {
    const { done: isOver, value } = iterator.next();
    if (isOver) break;
    try {
      let reply = value;
      if (block && (!asks || asks(state))) {
        reply = before ? block(before(state), value) : after ? block(value, after(state)) : block(value);
      }
      if ((!keep || keep(state, value, reply)) && !finish) out.push(emit ? emit(state, value, reply) : value);
      isDone = done?.(state);
    } catch (error) {
      closeAndThrow(error, closeIterator, iterator);
    }
  }
  if (isDone) closeIterator(iterator);
  return finish ? finish(state, arg, undefined) : out;
}
