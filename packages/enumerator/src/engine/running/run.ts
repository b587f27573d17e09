import { closeAll } from "@blockwise/control/internal";
import { isThenable } from "@blockwise/values/internal";
import { passMakerFor, type Site, siteOf, warm } from "../jit/cache.ts";
import type { Pass } from "../jit/pass.ts";
import type { Block, Many, Operator } from "../operator.ts";
import { type Plan, stepsOf } from "../plan.ts";
import { isPlain, settings } from "../settings.ts";

/** What `advance` returns when no value came out of the last stage. It never leaves the engine. */
export const NOTHING: unique symbol = Symbol();

/** Asks the type first: V8 compares a value of unknown type by a call. */
export function isNothing(value: unknown): boolean {
  return typeof value === "symbol" && value === NOTHING;
}

/** A run first looks for compiled code after this many values, and again each time the count doubles. */
const FIRST_REVIEW = 32;

export interface Stage {
  readonly op: Operator;
  readonly block: Block | undefined;
  readonly state: unknown;
}

export function closeStages({ stages, mustClose }: Run): void {
  if (mustClose) closeAll(stages, ({ op, state }) => op.close?.(state));
}

/** One traversal: the stages with their state, and how one value moves through them. Subclasses supply the values. */
export abstract class Run {
  readonly stages: Stage[];
  /** The furthest stage that wants no more. Whatever feeds a stage up to this one must stop. */
  halted = -1;
  /** Whether the source is given `reply`, the last block's. */
  echoes = true;
  reply: unknown = undefined;
  /** Whether any stage has something to release. */
  mustClose = false;
  moves = 0;
  /** The first stage that has not been asked to flush. */
  private unflushed = 0;
  private review: number;
  private site: Site | undefined = undefined;
  private passes: Pass[] | undefined = undefined;

  /** A `nested` run is the engine's own, and is not observed. One that `awaits` suspends when a block gives a promise. */
  constructor(
    readonly plan: Plan,
    nested: boolean,
    readonly awaits = false,
  ) {
    const watch = nested ? undefined : settings.watch;
    this.stages = (watch ? watch(plan) : stepsOf(plan)).map(({ op, block, arg }, index) => {
      const state = op.start?.(arg);
      if (op.done?.(state)) this.halted = index;
      if (!op.echoes) this.echoes = false;
      if (op.close) this.mustClose = true;
      return { op, block, state };
    });
    this.review = watch || isPlain() ? -1 : settings.compile === "always" ? 1 : FIRST_REVIEW;
  }

  /** Sends `values` into the stage at `index`, now or as they are asked for. */
  abstract spread(values: Many, index: number): void;

  /** Parks a value until its block's promise settles; only called if the run `awaits`. */
  suspend?(index: number, value: unknown, reply: unknown): void;

  /** Moves a value from the stage at `index` on, and returns it if it leaves the last. */
  advance(index: number, value: unknown): unknown {
    if (++this.moves === this.review) this.lookForCode();
    if (this.passes) return (this.passes[index] ?? this.loadPass(index))(value);
    for (const { stages } = this; index < stages.length && !isNothing(value); index++) {
      const { op, block, state } = stages[index] as Stage;
      let reply = value;
      if (block && (!op.asks || op.asks(state))) {
        reply = op.before ? block(op.before(state), value) : op.after ? block(value, op.after(state)) : block(value);
        if (this.awaits && this.waitsFor(index, value, reply)) return NOTHING;
      }
      value = this.settle(index, value, reply);
    }
    return value;
  }

  /** Whether the value must go no further for now: its block gave a promise, or ended the run. */
  waitsFor(index: number, value: unknown, reply: unknown): boolean {
    if (!isThenable(reply)) return this.halted >= index;
    this.suspend?.(index, value, reply);
    return true;
  }

  /** Gives a stage its block's reply, and returns what goes straight on. */
  protected settle(index: number, value: unknown, reply: unknown): unknown {
    const { op, state } = this.stages[index] as Stage;
    const kept = (!op.keep || op.keep(state, value, reply)) && !op.finish;
    const out = !kept ? NOTHING : op.emit ? op.emit(state, value, reply) : value;
    if (op.done?.(state)) this.halted = index;
    if (op.finish && this.echoes) this.reply = reply;
    if (!kept || !op.spreads) return out;
    this.spread(out as Many, index + 1);
    return NOTHING;
  }

  /** Spreads what the next stage held back, and says whether there was such a stage. */
  protected flushNext(): boolean {
    for (let index = Math.max(this.unflushed, this.halted + 1); index < this.stages.length; index++) {
      const { op, state } = this.stages[index] as Stage;
      if (!op.flush) continue;
      this.unflushed = index + 1;
      this.spread(op.flush(state), index + 1);
      return true;
    }
    return false;
  }

  private lookForCode(): void {
    this.site ??= siteOf(this.plan);
    if (warm(this.site, this.plan, this.moves / 2)) this.passes = [];
    else this.review *= 2;
  }

  private loadPass(index: number): Pass {
    const pass = passMakerFor(this.site as Site, this, index)(this, NOTHING);
    (this.passes as Pass[])[index] = pass;
    return pass;
  }
}
