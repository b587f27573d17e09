import type { Row } from "../results.ts";
import { type Contender, SUITES } from "../work/suites.ts";

export function namesOf(...kinds: Contender["kind"][]): string[] {
  const contenders = SUITES.flatMap((suite) => suite.contenders).filter(({ kind }) => kinds.includes(kind));
  return [...new Set(contenders.map(({ name }) => name))];
}

/** The fastest of these contenders that did the row's work. */
export function fastest(row: Row, names: readonly string[]): { name: string; ns: number } | undefined {
  const timed = Object.entries(row.ns).filter(([name]) => names.includes(name));
  return timed.map(([name, ns]) => ({ name, ns: ns as number })).sort((a, b) => a.ns - b.ns)[0];
}
