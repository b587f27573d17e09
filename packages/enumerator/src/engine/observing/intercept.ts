import { type Plan, Step } from "../plan.ts";
import { watchedBy } from "../settings.ts";

/** Calls `body`, and returns the first chain that it goes to run, in place of running that. */
export function intercept(body: () => unknown): Plan | undefined {
  try {
    return void watchedBy((plan) => {
      throw plan;
    }, body);
  } catch (thrown) {
    if (thrown instanceof Step) return thrown;
    throw thrown;
  }
}
