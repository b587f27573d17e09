import type { Block, Many, Operator } from "../operator.ts";
import type { Count } from "../plan.ts";
import { pour } from "./fold.ts";

// One eager step over an array or a count, with no plan and no stages. The loops are closures over the operator's
// hooks: where V8 inlines one at its call, the hooks are constants and the block is in sight, so all of it melts
// into a plain loop. V8 inlines only so much bytecode into one function, so every line here has a price.

/** Returns the result of an operator that has one, and otherwise the values that it sends on. */
export type DirectLoop<Values> = (values: Values, block: Block | undefined, arg: unknown, outcome?: unknown) => unknown;

type Move = (state: unknown, value: unknown, block: Block | undefined, out: unknown[]) => unknown;

export function directLoops(op: Operator): [DirectLoop<readonly unknown[]>, DirectLoop<Count>] {
  const { start, done, finish } = op;
  const move = moveOf(op);
  const end = finish ?? endOf(op);
  return [
    (items, block, arg, outcome) => {
      const state = start?.(arg);
      const out = finish ? outcome : [];
      for (let at = 0; at < items.length && !done?.(state); at++) move(state, items[at], block, out as unknown[]);
      return end(state, arg, out);
    },
    ({ first, stride, length }, block, arg, outcome) => {
      const state = start?.(arg);
      const out = finish ? outcome : [];
      // `trunc` hands back a small integer where the field may hold it as a double.
      for (let at = 0; at < length && !done?.(state); at++) {
        move(state, Math.trunc(first + stride * at), block, out as unknown[]);
      }
      return end(state, arg, out);
    },
  ];
}

function moveOf({ asks, before, after, keep, emit, spreads, finish }: Operator): Move {
  const call = (state: unknown, value: unknown, block: Block): unknown => {
    if (asks && !asks(state)) return value;
    return before ? block(before(state), value) : after ? block(value, after(state)) : block(value);
  };
  const isPlain = !asks && !before && !after;
  if (finish) {
    return (state, value, block) => {
      const reply = !block ? value : isPlain ? block(value) : call(state, value, block);
      keep?.(state, value, reply);
    };
  }
  return (state, value, block, out) => {
    const reply = !block ? value : isPlain ? block(value) : call(state, value, block);
    if (keep && !keep(state, value, reply)) return;
    const emitted = emit ? emit(state, value, reply) : value;
    if (spreads) append(out, emitted as Many);
    else out.push(emitted);
  };
}

function endOf({ done, flush }: Operator): (state: unknown, arg: unknown, out: unknown) => unknown {
  if (!flush) return (_state, _arg, out) => out;
  return (state, _, out) => (done?.(state) ? out : append(out as unknown[], flush(state)));
}

function append(out: unknown[], values: Many): unknown[] {
  if (Array.isArray(values)) for (let at = 0; at < values.length; at++) out.push(values[at]);
  else pour(values, (value) => out.push(value) < 0);
  return out;
}
