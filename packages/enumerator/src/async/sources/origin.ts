import type { Block } from "../../engine/operator.ts";
import { Origin, originOf, type Plan, PULLED, type Source, stepsOf } from "../../engine/plan.ts";
import type { AsyncReader } from "./reader.ts";

export interface AsyncOrigin {
  readonly open: () => AsyncReader;
  readonly signal?: AbortSignal | undefined;
  /** The chain that it reads, if it reads one. */
  readonly inner?: Plan | undefined;
  /** Closes a source that is open from birth, as a stream is, unless a run has taken it. */
  readonly discard?: (() => void) | undefined;
  /** The blocks after it that are not the user's, and only take a value out of its record. */
  readonly lookups?: readonly Block[];
  readonly size?: () => number | undefined;
  /** How `inspect` shows it. */
  readonly describe: () => string;
}

const opened: Source<AsyncOrigin> & { readonly isAsync: true } = {
  isAsync: true,
  layout: PULLED,
  open: ({ open }) => open() as Iterator<unknown>,
  size: ({ size }) => size?.(),
  returns: true,
  describe: ({ describe }) => describe(),
};

export function asyncOrigin(arg: AsyncOrigin): Origin {
  return new Origin(opened, arg);
}

/** Asks for a mark, not for identity: a reactive store hands out a proxy for every part of a plan. */
function asyncOriginIn(plan: Plan): AsyncOrigin | undefined {
  return !plan.prev && "isAsync" in plan.source ? (plan.arg as AsyncOrigin) : undefined;
}

/** Every plan that a chain names: its own beginnings, those given to `zip` and `chain`, and theirs in turn. */
export function plansIn(chain: Plan): Set<Plan> {
  const plans = new Set([chain]);
  for (const plan of plans) {
    const before = plan.prev ?? asyncOriginIn(plan)?.inner;
    if (before) plans.add(before);
    if (plan.prev) for (const other of plan.op.about.reads?.(plan.arg) ?? []) plans.add(other);
  }
  return plans;
}

/** Every async source that a chain names. */
export function originsOf(chain: Plan): AsyncOrigin[] {
  const origins: AsyncOrigin[] = [];
  for (const plan of plansIn(chain)) {
    const origin = asyncOriginIn(plan);
    if (origin) origins.push(origin);
  }
  return origins;
}

/** Whether a run's values count for anything if its source fails later: they leave it, reach a block or may end it. */
export function showsValues(plan: Plan): boolean {
  if (!plan.prev || !plan.op.finish) return true;
  const lookups = asyncOriginIn(originOf(plan))?.lookups ?? [];
  return stepsOf(plan).some(({ op, block }) => op.done || (block && !lookups.includes(block)));
}

/** Closes the streams that a chain names and that no run has opened. */
export function discardUnopened(plan: Plan | undefined): void {
  if (plan) for (const { discard } of originsOf(plan)) discard?.();
}
