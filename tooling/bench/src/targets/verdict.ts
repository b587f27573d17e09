import type { Results } from "../results.ts";

/** Blockwise's cost as a multiple of something else's, and the most that it may be. */
export interface Check {
  /** Where it was measured, such as "Node 20". */
  readonly group: string;
  readonly label: string;
  readonly ratio: number;
  readonly limit: number;
}

export interface Target {
  readonly title: string;
  /** One check for each thing that was measured and that the target covers. */
  checks(results: Results): Check[];
}

export interface Verdict {
  readonly title: string;
  readonly status: "met" | "missed" | "not measured";
  readonly checks: Check[];
  readonly misses: Check[];
}

export function judge({ title, checks: checksOf }: Target, results: Results): Verdict {
  const checks = checksOf(results);
  // Written so that a ratio that is NaN is a miss.
  const misses = checks.filter(({ ratio, limit }) => !(ratio <= limit));
  return { title, checks, misses, status: checks.length === 0 ? "not measured" : misses.length > 0 ? "missed" : "met" };
}
