import { spawnSync } from "node:child_process";

export interface Run {
  readonly seconds: number;
  readonly output: string;
  readonly stderr: string;
  readonly peakMegabytes?: number;
}

// Extra certificates add tens of milliseconds to every start of Node, which would hide our own start-up.
const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...env } = process.env;

export function isInstalled(program: string): boolean {
  return spawnSync(program, ["--version"], { stdio: "ignore" }).error === undefined;
}

/** Runs a whole process by the wall clock. */
export function timeProcess([program = "", ...args]: readonly string[]): Run {
  const start = performance.now();
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return { seconds, output: stdout, stderr };
}

/** As `timeProcess`, with the most memory held, where GNU time is there to tell. It adds a millisecond or so. */
export function weighProcess(command: readonly string[]): Run {
  if (spawnSync("time", ["-f", "%M", "true"], { stdio: "ignore" }).status !== 0) return timeProcess(command);
  const run = timeProcess(["time", "-f", "%M", ...command]);
  const kibibytes = Number(run.stderr.trim().split("\n").at(-1));
  return { ...run, peakMegabytes: Math.round((kibibytes * 1024) / 1e6) };
}
