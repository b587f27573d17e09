import { PLAIN } from "./work/contenders.ts";
import { SUITES } from "./work/suites.ts";

/** One work on one input. */
export interface Row {
  /** The suite and the work, as in `random/lazy`. */
  readonly id: string;
  readonly title: string;
  /** The milliseconds of one call, by contender. */
  readonly ms: Readonly<Record<string, number>>;
}

export const MEAN = "programs/mean";

export function ratioOf({ ms }: Row, name: string): number | undefined {
  return name in ms ? (ms[name] as number) / (ms[PLAIN.name] as number) : undefined;
}

/** The rows, with the geometric mean of the whole programs after them if all of them were timed. */
export function withMean(rows: Row[]): Row[] {
  const programs = rows.filter(({ id }) => id.startsWith("programs/"));
  if (programs.length < Object.keys(SUITES[0]?.works ?? {}).length) return rows;
  const meanOf = (name: string): number =>
    programs.reduce((product, { ms }) => product * (ms[name] as number), 1) ** (1 / programs.length);
  const ms = Object.fromEntries(Object.keys(programs[0]?.ms ?? {}).map((name) => [name, meanOf(name)]));
  return rows.toSpliced(programs.length, 0, { id: MEAN, title: "**whole programs, geometric mean**", ms });
}
