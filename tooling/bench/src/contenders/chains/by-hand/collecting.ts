import type { Order } from "../../../work/input.ts";
import type { Chains } from "../../../work/suites.ts";

export const collecting = {
  uniq({ words }) {
    const seen = new Set<string>();
    const unique: string[] = [];
    for (let i = 0; i < words.length; i++) {
      const word = words[i] as string;
      if (seen.has(word)) continue;
      seen.add(word);
      unique.push(word);
    }
    return unique;
  },
  groupByString({ orders }) {
    const groups = new Map<string, Order[]>();
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i] as Order;
      const group = groups.get(order.city);
      if (group) group.push(order);
      else groups.set(order.city, [order]);
    }
    return groups;
  },
  groupByPair({ orders }) {
    const groups = new Map<string, Order[]>();
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i] as Order;
      const key = `${order.city}|${order.year}`;
      const group = groups.get(key);
      if (group) group.push(order);
      else groups.set(key, [order]);
    }
    return groups;
  },
  tallyByString({ words }) {
    const counts = new Map<string, number>();
    for (let i = 0; i < words.length; i++) {
      const word = words[i] as string;
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    return counts;
  },
  tallyByPair({ orders }) {
    const counts = new Map<string, number>();
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i] as Order;
      const key = `${order.city}|${order.year}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return counts;
  },
  sortBy: ({ orders }) => orders.slice().sort((a, b) => a.amount - b.amount),
  maxBy10({ orders }) {
    const top: Order[] = [];
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i] as Order;
      if (top.length === 10 && order.amount <= (top[9] as Order).amount) continue;
      let place = Math.min(top.length, 9);
      for (; place > 0 && (top[place - 1] as Order).amount < order.amount; place--)
        top[place] = top[place - 1] as Order;
      top[place] = order;
    }
    return top;
  },
} satisfies Chains;
