// The engine awaits a block that is called once for each value. A comparator that sorts is called from inside its
// operator, where nothing can wait, so here those methods are put together from a merge that can.
import { isNil, isThenable, requireCount, requireFunction } from "@blockwise/values/internal";
import { List } from "../collections/list.ts";
import type { Block } from "../engine/operator.ts";
import { Methods } from "../operators/index.ts";
import { requireOrder } from "../operators/ordering/order.ts";
import type { Host } from "../operators/protocol.ts";
import { PLAN } from "../sources/protocol.ts";
import { signalsOf } from "./running/signals.ts";
import type { Awaitable } from "./sources/reader.ts";

type Order = (a: unknown, b: unknown) => Awaitable<number>;

function awaitedOrder(host: Host, method: string, comparator: unknown, sign = 1): Order {
  const block = requireFunction(method, comparator) as Block;
  const signals = signalsOf(host[PLAN]());
  const toOrder = (reply: unknown): number => sign * requireOrder(method, reply);
  return (a, b) => {
    // To the run a whole sort is one block, which an abort would have to wait for.
    for (const signal of signals) if (signal.aborted) throw signal.reason;
    const reply = block(a, b);
    return isThenable(reply) ? Promise.resolve(reply).then(toOrder) : toOrder(reply);
  };
}

/** Merges each pair of neighbouring sorted runs of `width` values; of equals, the left one comes first. */
async function mergeRuns(values: unknown[], width: number, order: Order): Promise<unknown[]> {
  const merged: unknown[] = [];
  for (let start = 0; start < values.length; start += 2 * width) {
    const middle = Math.min(start + width, values.length);
    const end = Math.min(middle + width, values.length);
    for (let left = start, right = middle; merged.length < end; ) {
      const sign = right === end ? -1 : left === middle ? 1 : order(values[left], values[right]);
      merged.push((typeof sign === "number" ? sign : await sign) <= 0 ? values[left++] : values[right++]);
    }
  }
  return merged;
}

async function sorted(values: unknown[], order: Order): Promise<unknown[]> {
  for (let width = 1; width < values.length; width *= 2) values = await mergeRuns(values, width, order);
  return values;
}

/** Merges one slice at a time into the front so far, so it holds O(count) values. */
function front(host: Host, count: number, order: Order): Promise<List<unknown>> {
  const slices = count === 0 ? Methods.take.call(host, 0) : Methods.eachSlice.call(host, Math.min(count, 2 ** 32));
  const addSlice: Block = async (best, slice) => {
    const both = (best as unknown[]).concat(await sorted(slice as unknown[], order));
    return (await mergeRuns(both, count, order)).slice(0, count);
  };
  return (Methods.inject.call(slices as Host, [], addSlice) as Promise<unknown[]>).then((values) => new List(values));
}

function extreme(name: "min" | "max", sign: number): unknown {
  return function (this: Host, count?: unknown, comparator?: unknown): unknown {
    if (typeof count !== "number" || isNil(comparator)) return Reflect.apply(Methods[name], this, [count, comparator]);
    return front(this, requireCount(name, count), awaitedOrder(this, name, comparator, sign));
  };
}

export const ComparatorMethods = {
  min: extreme("min", 1),
  max: extreme("max", -1),

  sort(this: Host, comparator?: Block): unknown {
    return isNil(comparator) ? Methods.sort.call(this) : front(this, Infinity, awaitedOrder(this, "sort", comparator));
  },

  minmax(this: Host, comparator?: Block): unknown {
    if (isNil(comparator)) return Methods.minmax.call(this);
    const order = awaitedOrder(this, "minmax", comparator);
    const widen: Block = async (ends, value) => {
      if (!ends) return [value, value];
      const [least, greatest] = ends as unknown[];
      return [(await order(value, least)) < 0 ? value : least, (await order(value, greatest)) > 0 ? value : greatest];
    };
    return (Methods.inject.call(this, undefined, widen) as Promise<unknown>).then(
      (ends) => ends ?? [undefined, undefined],
    );
  },
};
