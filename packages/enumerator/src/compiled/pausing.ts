import { callsOfForEach } from "@blockwise/control/compiled";
import { closeIterator } from "@blockwise/control/internal";
import { isNil } from "@blockwise/values/internal";
import type { Block } from "../engine/operator.ts";
import { originOf, type Plan } from "../engine/plan.ts";
import { Cursor } from "../engine/running/cursor.ts";
import { FORM, type Host, ourMethods } from "../operators/protocol.ts";
import { planOfEnumerable } from "../sources/plan-of.ts";
import { isEnumerator, TWIN } from "../sources/protocol.ts";
import { type Producer, pushed, type Twin, twinOf } from "../sources/pushed.ts";

// A producer's twin is a generator that does what the producer does. So are the blocks in which it yields.

type Pausing = Generator<unknown, unknown, unknown>;
type Body = (...args: unknown[]) => Pausing;
type Method = (block: (...args: unknown[]) => unknown) => unknown;

/** What a twin gets for its yielder or its block: a function, so that tests for a missing block find one. */
interface StandIn {
  readonly producer: Producer;
}

export function pausable<Produce extends object>(produce: Produce, generate: (yielder: StandIn) => Pausing): Produce {
  const twin: Twin = (receiver, producer) =>
    generate.call(
      receiver,
      Object.assign(() => {}, { producer }),
    );
  return Object.defineProperty(produce, TWIN, { value: twin });
}

/** `receiver[name](body)`, pausing wherever `body` yields. With no `body`, it yields each value. */
export function visit({ producer }: StandIn, receiver: object, name: string, body?: Body): Iterable<unknown> {
  const method = (receiver as Record<string, Method>)[name] as Method;
  const values = twinOf(method)?.(receiver, producer) ?? cursorOver(receiver, name, method);
  if (values && name === "eachWithIndex") return withIndexes(values, receiver, body ?? forward);
  if (values) return body ? eachCall(values, body) : (values as Pausing);
  const calls = callsOfForEach(receiver, method);
  if (calls) return eachCall(calls, (args) => (body ?? forward)(...(args as unknown[])));
  // Nothing can pause this method, so it runs ahead with the body inside it, as it would have without a twin.
  const each = (block: Block): unknown =>
    method.call(receiver, body ? (...args) => drive(body(...args), block) : (value) => block(value));
  return pushed.open({ ...producer, each, open: undefined, tryOpen: undefined }) as Pausing;
}

/** `visit`, for `receiver?.each(…)`. */
export function visitIfAny(yielder: StandIn, receiver: object, name: string, body?: Body): Iterable<unknown> {
  return isNil(receiver) ? [] : visit(yielder, receiver, name, body);
}

function* forward(value: unknown): Pausing {
  return yield value;
}

/** The values that one of our own methods would give its block, if their source can pause. */
function cursorOver(receiver: object, name: string, method: Method): Pausing | undefined {
  const plan = ourMethods.has(method) && planOfEnumerable(receiver);
  // On a lazy chain, `eachWithIndex` only puts its block off.
  if (!plan || (name === "eachWithIndex" && !(receiver as Host)[FORM].isEager)) return undefined;
  return canPause(plan) ? (yieldAll(new Cursor(plan)) as Pausing) : undefined;
}

function canPause(plan: Plan): boolean {
  const { source, arg } = originOf(plan);
  const producer = arg as Producer;
  return source !== pushed || (producer.open ?? producer.tryOpen?.(producer)) !== undefined;
}

function yieldAll(cursor: Cursor): Iterable<unknown> {
  return Object.assign(cursor, { [Symbol.iterator]: () => cursor });
}

function* withIndexes(values: Iterator<unknown>, receiver: object, body: Body): Pausing {
  let index = 0;
  const outcome = yield* eachCall(values, (value) => body(value, index++));
  return isEnumerator(receiver) ? outcome : receiver;
}

/** Runs `body` for each value. Its reply, or its error, goes back to where the value came from. */
function* eachCall(values: Iterator<unknown>, body: Body): Pausing {
  let next = values.next();
  try {
    while (!next.done) {
      let reply: unknown;
      try {
        reply = yield* body(next.value);
      } catch (error) {
        next = values.throw?.(error) as IteratorResult<unknown>;
        continue;
      }
      next = values.next(reply);
    }
    return next.value;
  } finally {
    closeIterator(values);
  }
}

/** Runs a generator to its end, with `block` for its `yield`. */
function drive(generator: Pausing, block: Block): unknown {
  let next = generator.next();
  while (!next.done) {
    let reply: unknown;
    try {
      reply = block(next.value);
    } catch (error) {
      next = generator.throw(error);
      continue;
    }
    next = generator.next(reply);
  }
  return next.value;
}
