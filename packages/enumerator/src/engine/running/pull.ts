import type { Many } from "../operator.ts";
import { INDEXED, originOf, type Plan } from "../plan.ts";
import { Run } from "./run.ts";

/** Something that feeds the stage at `index`: the items of an array, or else an iterator over a plan or the source. */
export interface Feed<Reader> {
  readonly index: number;
  readonly items: ArrayLike<unknown> | undefined;
  at: number;
  readonly plan: Plan | undefined;
  reader: Reader | undefined;
}

/**
 * A run that moves only when asked. All that is unread waits on a stack, the source at the bottom and what a stage
 * spread on top, so it can pause anywhere.
 */
export abstract class Pull<Reader> extends Run {
  protected readonly feeds: Feed<Reader>[] = [];

  constructor(plan: Plan, nested: boolean, awaits: boolean) {
    super(plan, nested, awaits);
    const { layout, arg } = originOf(plan);
    this.push(0, layout === INDEXED ? (arg as ArrayLike<unknown>) : undefined, undefined);
  }

  spread(values: Many, index: number): void {
    if (Array.isArray(values)) this.push(index, values, undefined);
    else this.push(index, undefined, values as Plan);
  }

  /** The feed to read from, or `undefined` when all are read and every stage has flushed. */
  protected currentFeed(): Feed<Reader> | undefined {
    const { feeds } = this;
    return feeds.length > 0 || this.flushNext() ? feeds[feeds.length - 1] : undefined;
  }

  private push(index: number, items: ArrayLike<unknown> | undefined, plan: Plan | undefined): void {
    this.feeds.push({ index, items, at: 0, plan, reader: undefined });
  }
}
