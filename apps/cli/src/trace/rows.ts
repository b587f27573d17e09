import type { ObservedStage } from "@blockwise/enumerator";
import { glimpse } from "./marks.ts";

/** A stage, as one line of the picture. */
export interface Row {
  readonly label: string;
  readonly chain: Chain;
  hasPassed?: boolean;
}

/** Runs that each read the result of one before, as an eager chain's do. */
export interface Chain {
  readonly rows: Row[];
  readonly runs: Run[];
}

export interface Run {
  readonly chain: Chain;
  /** Not counting the source. */
  stages: number;
}

/** Where a stage's events are drawn. */
export interface Place {
  readonly run: Run;
  readonly row: Row;
}

/** Gives each stage its row, and joins the runs of an eager chain, which the engine knows only one by one. */
export class Rows {
  readonly #sourceNames: ReadonlyMap<unknown, string>;
  readonly #places = new WeakMap<ObservedStage, Place>();
  readonly #results = new Map<unknown, { readonly row: Row; readonly isSpeltOut: boolean; isRead?: boolean }>();
  #starting: Run | undefined;
  #omitsCollector = false;

  constructor(sourceNames: ReadonlyMap<unknown, string>) {
    this.#sourceNames = sourceNames;
  }

  /** Undefined for a stage that is not drawn. */
  placeOf(stage: ObservedStage): Place | undefined {
    return this.#places.get(stage);
  }

  /** The stages of a run start together, the source first. */
  start(stage: ObservedStage): void {
    const { name, args, position } = stage;
    const run = this.#starting;
    if (position === 0 || !run) this.#startRun(stage);
    else if (this.#omitsCollector && name === "toArray") this.#omitsCollector = false;
    else {
      run.stages = position;
      this.#addRow(stage, run, args.length > 0 ? `${name}(${args.map((arg) => glimpse(arg, 12)).join(", ")})` : name);
    }
  }

  finish(row: Row, result: unknown): void {
    if (typeof result === "object") this.#results.set(result, { row, isSpeltOut: row.hasPassed === true });
  }

  /** Whether a run has ended with this object. */
  isResult(value: unknown): boolean {
    return this.#results.has(value);
  }

  /** Whether a later run has read this result. */
  isRead(value: unknown): boolean {
    return this.#results.get(value)?.isRead === true;
  }

  /** Leaves out the next `toArray` stage, which the user did not write. */
  omitCollector(): void {
    this.#omitsCollector = true;
  }

  /** What is read from an earlier result comes out of that stage's row, unless the row shows those values already. */
  #startRun(stage: ObservedStage): void {
    const [source] = stage.args;
    const earlier = this.#results.get(source);
    const run = { chain: earlier?.row.chain ?? { rows: [], runs: [] }, stages: 0 };
    run.chain.runs.push(run);
    this.#starting = run;
    if (earlier) {
      earlier.isRead = true;
      if (!earlier.isSpeltOut) this.#places.set(stage, { run, row: earlier.row });
    } else {
      const label = this.#sourceNames.get(source) ?? (source === undefined ? stage.name : glimpse(source, 16));
      this.#addRow(stage, run, label);
    }
  }

  #addRow(stage: ObservedStage, run: Run, label: string): void {
    const row = { label, chain: run.chain };
    run.chain.rows.push(row);
    this.#places.set(stage, { run, row });
  }
}
