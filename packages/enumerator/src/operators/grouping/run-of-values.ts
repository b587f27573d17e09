// The parts of an operator that gathers neighbours, and sends each run of them on as an array.

export interface Gathering {
  run: unknown[];
}

export function startGathering(): Gathering {
  return { run: [] };
}

/** Hands over the run, which ends with the current value. */
export function cutAfter(state: Gathering): unknown[] {
  const { run } = state;
  state.run = [];
  return run;
}

/** Hands over the run, and begins the next with the current value. */
export function cutBefore(state: Gathering, value: unknown): unknown[] {
  const { run } = state;
  state.run = [value];
  return run;
}

/** Adds the value to the run, unless it `begins` another; says whether it does. */
export function gatherUnless(state: Gathering, value: unknown, begins: unknown): boolean {
  if (begins && state.run.length > 0) return true;
  state.run.push(value);
  return false;
}

export function lastRun({ run }: Gathering): unknown[][] {
  return run.length > 0 ? [run] : [];
}
