import { badArgument } from "@blockwise/values/internal";
import type { Plan, Step } from "./plan.ts";

const MODES = ["auto", "off", "always"] as const;

export type CompileMode = (typeof MODES)[number];

interface Settings {
  compile: CompileMode;
  /** Set while a chain is observed: gives the steps to run in place of the plan's own. */
  watch: ((plan: Plan) => Step[]) | undefined;
}

function modeFromEnvironment(): CompileMode {
  try {
    const { process } = globalThis as { process?: { env: Record<string, string | undefined> } };
    return MODES.find((mode) => mode === process?.env.BLOCKWISE_COMPILE) ?? "auto";
  } catch {
    // Some runtimes make reading the environment a permission.
    return "auto";
  }
}

export const settings: Settings = { compile: modeFromEnvironment(), watch: undefined };

/**
 * Sets when chains are compiled to loops (`"auto"`: once long or hot; `"off"`; `"always"`), and returns the mode before.
 * @example
 * const before = setCompileMode("off");
 * setCompileMode(before); // => "off"
 */
export function setCompileMode(mode: CompileMode): CompileMode {
  if (!MODES.includes(mode)) throw badArgument("setCompileMode", '"auto", "off" or "always"', mode);
  const before = settings.compile;
  settings.compile = mode;
  return before;
}
