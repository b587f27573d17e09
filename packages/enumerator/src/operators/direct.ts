import type { Block, Many, Operator } from "../engine/operator.ts";
import type { Count, Origin } from "../engine/plan.ts";
import { pour } from "../engine/running/fold.ts";
import { settings } from "../engine/settings.ts";
import { PLAN } from "../sources/protocol.ts";
import { FORM, type Host, type Runner } from "./protocol.ts";

// One eager step over an array or a count, with no plan and no stages. Each loop is a closure over its operator's
// hooks: where V8 inlines it, the hooks are constants and the block is in sight, and all of it melts into a plain loop.
// V8 inlines only so much bytecode into one function, so whatever can be decided beforehand is. A missing hook is
// skipped by a captured boolean: that spares the call where nothing is inlined, and V8 never takes a captured
// `undefined` for a constant. And a method names its block and counts `arguments`: a block that came out of a rest
// array is not in sight.

type Values = readonly unknown[] & Count;
type Fits = (values: Values | undefined, block: unknown) => boolean;
type Ask = (block: Block, value: unknown, state: unknown) => unknown;
type Hook<Name extends keyof Operator> = NonNullable<Operator[Name]>;

/** How much longer a source may be and still run directly, if the operator may stop long before its end. */
const EARLY_STOP = 64;

/** The array that an eager host yields, unless a run over it is to be observed. A subclass's `slice` is not plain. */
export function arrayIn({ blockwiseValues: values }: Host): readonly unknown[] | undefined {
  return values?.constructor === Array && !settings.watch ? (values as readonly unknown[]) : undefined;
}

/** Answers by the operator's `whole` if it has one and the host has an array, and otherwise hands over to `looping`. */
export function wholeOr(looping: Runner, { whole, finish }: Operator): Runner {
  if (!whole) return looping;
  const isResult = finish !== undefined;
  return (host, block, arg) => {
    const items = arrayIn(host);
    if (!items || block !== undefined) return looping(host, block, arg);
    const result = whole(items, arg);
    return isResult ? result : listOf(host, result as unknown[]);
  };
}

/** Runs `op` directly where that is possible and pays, and otherwise hands over to `planned`. */
export function directOr(planned: Runner, op: Operator, needsBlock: boolean): Runner {
  if (op.close) return planned;
  const { start = nothing, keep, emit, done, finish } = op;
  const [fits, ask] = [fitting(op, needsBlock), askerOf(op)];
  return finish
    ? folding(planned, fits, start, ask, keep ?? nothing, done, finish, op.echoes ? receiverOf : nothing)
    : collecting(planned, fits, start, ask, keep, emit, done, op.spreads, endOf(op));
}

function folding(
  planned: Runner,
  fits: Fits,
  start: Hook<"start">,
  ask: Ask,
  keep: Hook<"keep">,
  done: Operator["done"],
  finish: Hook<"finish">,
  outcomeOf: (host: Host) => unknown,
): Runner {
  const stops = done !== undefined;
  const asksPlainly = ask === askPlainly;
  return (host, block, arg) => {
    const values = host.blockwiseValues as Values;
    if (!fits(values, block)) return planned(host, block, arg);
    const state = start(arg);
    const isIndexed = Array.isArray(values);
    for (let at = 0; at < values.length && !(stops && done(state)); at++) {
      const value = isIndexed ? values[at] : countAt(values, at);
      keep(state, value, asksPlainly ? askPlainly(block as Block, value) : ask(block as Block, value, state));
    }
    return finish(state, arg, outcomeOf(host));
  };
}

function collecting(
  planned: Runner,
  fits: Fits,
  start: Hook<"start">,
  ask: Ask,
  keep: Operator["keep"],
  emit: Operator["emit"],
  done: Operator["done"],
  spreads: Operator["spreads"],
  end: (host: Host, out: unknown[], state: unknown) => unknown,
): Runner {
  const stops = done !== undefined;
  const asksPlainly = ask === askPlainly;
  const filters = keep !== undefined;
  const changes = emit !== undefined;
  return (host, block, arg) => {
    const values = host.blockwiseValues as Values;
    if (!fits(values, block)) return planned(host, block, arg);
    const state = start(arg);
    const isIndexed = Array.isArray(values);
    const out: unknown[] = [];
    for (let at = 0; at < values.length && !(stops && done(state)); at++) {
      const value = isIndexed ? values[at] : countAt(values, at);
      const reply = asksPlainly ? askPlainly(block as Block, value) : ask(block as Block, value, state);
      if (filters && !keep(state, value, reply)) continue;
      const emitted = changes ? emit(state, value, reply) : value;
      if (spreads) appendAll(out, emitted as Many);
      else out.push(emitted);
    }
    return end(host, out, state);
  };
}

function fitting({ done, judges }: Operator, needsBlock: boolean): Fits {
  const scale = done ? EARLY_STOP : 1;
  const fits: Fits = (values, block) =>
    values !== undefined &&
    values.length < settings.directBelow * scale &&
    (typeof block === "function" || !needsBlock);
  // The planned way refuses an async predicate.
  return judges
    ? (values, block) => fits(values, block) && (block as Tagged)?.[Symbol.toStringTag] === undefined
    : fits;
}

type Tagged = { readonly [Symbol.toStringTag]?: string };

function askerOf({ asks = always, before, after }: Operator): Ask {
  if (before) return (block, value, state) => (asks(state) ? block(before(state), value) : value);
  if (after) return (block, value, state) => (asks(state) ? block(value, after(state)) : value);
  return asks === always ? askPlainly : (block, value, state) => (asks(state) ? block(value) : value);
}

function endOf({ done, flush }: Operator): (host: Host, out: unknown[], state: unknown) => unknown {
  if (!flush) return listOf;
  return (host, out, state) => {
    if (!done?.(state)) appendAll(out, flush(state));
    return listOf(host, out);
  };
}

function askPlainly(block: Block | undefined, value: unknown): unknown {
  return block === undefined ? value : block(value);
}

/** `trunc` hands back a small integer where a field may hold it as a double. */
function countAt(count: Count, at: number): number {
  return Math.trunc(count.first + count.stride * at);
}

function listOf(host: Host, out: unknown[]): unknown {
  return host[FORM].newList(out);
}

function receiverOf(host: Host): unknown {
  return (host[PLAN]() as Origin).receiver;
}

function appendAll(out: unknown[], values: Many): void {
  if (Array.isArray(values)) for (let at = 0; at < values.length; at++) out.push(values[at]);
  else pour(values, (value) => out.push(value) < 0);
}

function nothing(): void {}

function always(): boolean {
  return true;
}
