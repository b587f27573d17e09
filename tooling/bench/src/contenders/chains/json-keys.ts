import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  tallyByPair({ orders }) {
    const counts = new Map<string, number>();
    for (const order of orders) {
      const key = JSON.stringify([order.city, order.year]);
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return counts;
  },
};
