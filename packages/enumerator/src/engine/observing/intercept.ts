import { type Plan, Step } from "../plan.ts";
import { configure, settings } from "../settings.ts";

/** Calls `body`, and returns the first chain that it goes to run, in place of running that. */
export function intercept(body: () => unknown): Plan | undefined {
  const { watch } = settings;
  configure({
    watch: (plan) => {
      throw plan;
    },
  });
  try {
    return void body();
  } catch (thrown) {
    if (thrown instanceof Step) return thrown;
    throw thrown;
  } finally {
    configure({ watch });
  }
}
