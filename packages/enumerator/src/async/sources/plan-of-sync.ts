import { brief } from "@blockwise/values/internal";
import { INDEXED, Origin, originOf, type Plan, PUSHED } from "../../engine/plan.ts";
import { Cursor } from "../../engine/running/cursor.ts";
import { openOnce } from "../../sources/one-shot.ts";
import { planOf, planOfEnumerable } from "../../sources/plan-of.ts";
import type { Producer } from "../../sources/pushed.ts";
import { asyncOrigin, discardUnopened, plansIn } from "./origin.ts";
import { planOfAsync } from "./plan-of-async.ts";
import { isCollectionIterator, markArray, markCollection, markPromise, readMarking } from "./waiting-promises.ts";

/** The plan of a synchronous source for an async chain to read, with its promises marked as handled. */
export function planOfSync(value: unknown): Plan | undefined {
  const plan = planOf(value);
  return plan && marked(plan);
}

export function cursorOver(plan: Plan): Cursor {
  const cursor = new Cursor(plan, true);
  const { layout, arg } = originOf(plan);
  // A callback that has run ahead refuses a reply, and any block of `each` may return one.
  if (layout === PUSHED && !(arg as Producer).open) cursor.echoes = false;
  return cursor;
}

/** The plan of what `flatMap` flattens, arrays aside. */
export function planOfNested(reply: unknown): Plan | undefined {
  const plan = planOfAsync(reply);
  if (plan) return plan;
  const syncPlan = planOfEnumerable(reply);
  return syncPlan && marked(syncPlan);
}

/** For a reply of `flatMap`'s block that is not read at once: nothing in it may fail unhandled meanwhile. */
export function holdReply(reply: unknown): Plan | undefined {
  if (!Array.isArray(reply)) return planOfNested(reply);
  markArray(reply);
  return undefined;
}

/** For a reply of `flatMap`'s block that will never be read. */
export function discardReply(reply: unknown): void {
  discardUnopened(holdReply(reply));
}

function marked(plan: Plan): Plan {
  if (plan.prev) {
    for (const each of plansIn(plan)) if (!each.prev) markOrigin(each);
    return plan;
  }
  const { receiver } = plan;
  markOrigin(plan);
  if (plan.layout === PUSHED) return markingYields(plan);
  if (plan.layout === INDEXED || !isCollectionIterator(receiver)) return plan;
  const open = (): Iterator<unknown> => readMarking(openOnce(receiver[Symbol.iterator], receiver));
  return asyncOrigin({ open, describe: () => brief(receiver) });
}

function markOrigin({ layout, arg, receiver }: Origin): void {
  markCollection(layout === INDEXED ? arg : receiver);
}

/** A callback cannot be paused, so what it yields waits in a buffer. */
function markingYields({ source, arg, receiver }: Origin): Origin {
  const producer = arg as Producer;
  const each: Producer["each"] = (block) =>
    producer.each((value) => {
      markPromise(value);
      return block(value);
    });
  return new Origin(source, { ...producer, each }, receiver);
}
