import { Origin, type Plan, PULLED, type Source } from "../../engine/plan.ts";
import type { AsyncReader } from "./reader.ts";

export interface AsyncOrigin {
  readonly open: () => AsyncReader;
  readonly signal?: AbortSignal | undefined;
  /** The chain that it reads, if it reads one. */
  readonly inner?: Plan | undefined;
  /** Closes a source that is open from birth, as a stream is, unless a run has taken it. */
  readonly discard?: (() => void) | undefined;
  readonly size?: () => number | undefined;
  /** How `inspect` shows it. */
  readonly describe: () => string;
}

const opened: Source<AsyncOrigin> = {
  layout: PULLED,
  open: ({ open }) => open() as Iterator<unknown>,
  size: ({ size }) => size?.(),
  returns: true,
  describe: ({ describe }) => describe(),
};

export function asyncOrigin(arg: AsyncOrigin): Origin {
  return new Origin(opened, arg);
}

/** Every async source that a chain names: its own, those given to `zip` and `chain`, and theirs in turn. */
export function originsOf(chain: Plan): AsyncOrigin[] {
  const origins: AsyncOrigin[] = [];
  const plans = new Set([chain]);
  for (const plan of plans) {
    if (plan.prev) {
      plans.add(plan.prev);
      for (const other of plan.op.about.reads?.(plan.arg) ?? []) plans.add(other);
    } else if (plan.source === opened) {
      const origin = plan.arg as AsyncOrigin;
      origins.push(origin);
      if (origin.inner) plans.add(origin.inner);
    }
  }
  return origins;
}

/** Closes the streams that a chain names and that no run has opened. */
export function discardUnopened(plan: Plan | undefined): void {
  if (plan) for (const { discard } of originsOf(plan)) discard?.();
}
