// The engine awaits a block that is called once for each value. A comparator that sorts is called from inside its
// operator, where nothing can wait, so here those methods are put together from a merge that can.
import { requireCount, requireFunction } from "@blockwise/values/internal";
import { List } from "../collections/list.ts";
import type { Host } from "../collections/protocol.ts";
import type { Block } from "../engine/operator.ts";
import { Methods } from "../operators/index.ts";
import { requireOrder } from "../operators/ordering/order.ts";

type Order = (a: unknown, b: unknown) => Promise<number>;

function awaitedOrder(method: string, comparator: unknown, sign = 1): Order {
  const block = requireFunction(method, comparator) as Block;
  return async (a, b) => sign * requireOrder(method, await block(a, b));
}

/** The first `count` of two sorted arrays; of equals, the left one comes first. */
async function merge(left: unknown[], right: unknown[], order: Order, count: number): Promise<unknown[]> {
  const merged: unknown[] = [];
  for (let l = 0, r = 0; merged.length < Math.min(count, left.length + right.length); ) {
    const takesLeft = r === right.length || (l < left.length && (await order(left[l], right[r])) <= 0);
    merged.push(takesLeft ? left[l++] : right[r++]);
  }
  return merged;
}

async function sorted(values: unknown[], order: Order): Promise<unknown[]> {
  if (values.length < 2) return values;
  const half = values.length >> 1;
  return merge(await sorted(values.slice(0, half), order), await sorted(values.slice(half), order), order, Infinity);
}

/** Merges one slice at a time into the front so far, so it holds O(count) values. */
function front(host: Host, count: number, order: Order): Promise<List<unknown>> {
  const slices = count === 0 ? Methods.take.call(host, 0) : Methods.eachSlice.call(host, Math.min(count, 2 ** 32));
  const addSlice: Block = async (best, slice) => merge(best as [], await sorted(slice as [], order), order, count);
  return (Methods.inject.call(slices as Host, [], addSlice) as Promise<unknown[]>).then((values) => new List(values));
}

function extreme(name: "min" | "max", sign: number): unknown {
  return function (this: Host, count?: unknown, comparator?: unknown): unknown {
    if (typeof count !== "number" || comparator === undefined)
      return Reflect.apply(Methods[name], this, [count, comparator]);
    return front(this, requireCount(name, count), awaitedOrder(name, comparator, sign));
  };
}

export const ComparatorMethods = {
  min: extreme("min", 1),
  max: extreme("max", -1),

  sort(this: Host, comparator?: Block): unknown {
    return comparator === undefined ? Methods.sort.call(this) : front(this, Infinity, awaitedOrder("sort", comparator));
  },

  minmax(this: Host, comparator?: Block): unknown {
    if (comparator === undefined) return Methods.minmax.call(this);
    const order = awaitedOrder("minmax", comparator);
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
