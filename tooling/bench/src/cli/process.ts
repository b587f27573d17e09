import { spawnSync } from "node:child_process";

export interface Run {
  readonly seconds: number;
  readonly output: string;
}

// Extra certificates add tens of milliseconds to every start of Node, which would hide our own start-up.
const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...env } = process.env;

export function isInstalled(program: string): boolean {
  return spawnSync(program, ["--version"], { stdio: "ignore" }).error === undefined;
}

function spawn([program = "", ...args]: readonly string[]): { stdout: string; stderr: string } {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? stderr}`);
  return { stdout, stderr };
}

/** Runs a whole process by the wall clock. */
export function timeProcess(command: readonly string[]): Run {
  const start = performance.now();
  const { stdout } = spawn(command);
  return { seconds: (performance.now() - start) / 1000, output: stdout };
}

/** The most memory that a run of the command holds, where GNU time is there to tell. */
export function peakMegabytes(command: readonly string[]): number | undefined {
  if (spawnSync("time", ["-f", "%M", "true"], { stdio: "ignore" }).status !== 0) return undefined;
  const kibibytes = Number(
    spawn(["time", "-f", "%M", ...command])
      .stderr.trim()
      .split("\n")
      .at(-1),
  );
  return Math.round((kibibytes * 1024) / 1e6);
}
