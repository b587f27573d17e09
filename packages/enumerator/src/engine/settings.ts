import { type AnyFunction, badArgument } from "@blockwise/values/internal";
import type { Plan, Step } from "./plan.ts";

const MODES = ["auto", "off", "always"] as const;

export type CompileMode = (typeof MODES)[number];

interface Settings {
  compile: CompileMode;
  /** Whether the runtime lets code be generated; unknown until that is first worth trying. */
  canGenerate: boolean | undefined;
  /** Set while a chain is observed: gives the steps to run in place of the plan's own. */
  watch: ((plan: Plan) => Step[]) | undefined;
  /** One eager step over fewer values than this runs directly. It follows from the rest, through `configure`. */
  directBelow: number;
  /** A compiled chain reports nothing, so while `watch` is set it starts over from one of these. */
  sources?: Record<"from" | "range" | "times", AnyFunction>;
}

/** From about here on, finding the loop that was generated for a call site costs less than that loop saves. */
const LONG = 128;

interface Runtime {
  readonly process?: { readonly env: Record<string, string | undefined> };
  readonly Deno?: { readonly permissions: { querySync(wanted: object): { readonly state: string } } };
}

export function modeFromEnvironment(): CompileMode {
  const variable = "BLOCKWISE_COMPILE";
  try {
    const { process, Deno } = globalThis as Runtime;
    // Deno would stop and ask.
    if (Deno && Deno.permissions.querySync({ name: "env", variable }).state !== "granted") return "auto";
    return MODES.find((mode) => mode === process?.env[variable]) ?? "auto";
  } catch {
    // Other runtimes refuse.
    return "auto";
  }
}

export const settings: Settings = { compile: "auto", canGenerate: undefined, watch: undefined, directBelow: 0 };

/** Whether no code will be generated. */
export function isPlain(): boolean {
  return settings.compile === "off" || settings.canGenerate === false;
}

export function configure(changes: Partial<Settings>): void {
  const { compile, watch } = Object.assign(settings, changes);
  settings.directBelow = watch ? 0 : isPlain() ? Infinity : compile === "always" ? 0 : LONG;
}

/** Runs `body` under another `watch`, or with none. */
export function watchedBy<Result>(other: Settings["watch"], body: () => Result): Result {
  const { watch } = settings;
  configure({ watch: other });
  try {
    return body();
  } finally {
    configure({ watch });
  }
}

/**
 * Sets when chains are compiled to loops (`"auto"`: once long or hot; `"off"`; `"always"`), and returns the mode before.
 * @example
 * const before = setCompileMode("off");
 * setCompileMode(before); // => "off"
 */
export function setCompileMode(mode: CompileMode): CompileMode {
  if (!MODES.includes(mode)) throw badArgument("setCompileMode", '"auto", "off" or "always"', mode);
  const before = settings.compile;
  configure({ compile: mode });
  return before;
}
