import type { CliResult } from "./cli/index.ts";

/** One kind of work at one size on one Node. */
export interface Row {
  readonly node: number;
  readonly work: string;
  readonly size: number;
  /** Nanoseconds per element, by contender. */
  readonly ns: Readonly<Record<string, number | undefined>>;
}

/** Two figures that should be about the same, such as the memory of a short run and of a long one. */
export interface Probe {
  readonly name: string;
  readonly title: string;
  readonly unit: string;
  readonly base: Figure;
  readonly probed: Figure;
}

export interface Figure {
  readonly label: string;
  readonly value: number;
}

export interface Results {
  readonly rows: Row[];
  readonly probes: Probe[];
  readonly cli: CliResult[];
}
