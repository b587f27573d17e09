import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface Runtime {
  readonly major: number;
  readonly version: string;
  readonly binary: string;
}

interface Child {
  /** The built script, from `dist`. */
  readonly script: string;
  readonly argument: unknown;
  readonly isCompiling: boolean;
  readonly flags?: readonly string[];
}

/** Runs a script in a process of its own, and returns the JSON that it prints. */
export function inChild<Result>({ binary }: Runtime, { script, argument, isCompiling, flags = [] }: Child): Result {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const output = execFileSync(binary, [...flags, path, JSON.stringify(argument)], {
    env: { ...process.env, NODE_OPTIONS: "", BLOCKWISE_COMPILE: isCompiling ? "auto" : "off" },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    timeout: 600_000,
  });
  return JSON.parse(output);
}
