import { inChild, type Runtime } from "../measure/child.ts";
import { count } from "../report/numbers.ts";
import type { Figure, Probe } from "../results.ts";
import type { Readings } from "./worker.ts";

// A young generation that grows with the length of a run would pass for a leak.
const FLAGS = ["--expose-gc", "--min-semi-space-size=16", "--max-semi-space-size=16"];

function read<Name extends keyof Readings>(
  runtime: Runtime,
  name: Name,
  argument: Parameters<Readings[Name]>[0],
  isCompiling = true,
): Awaited<ReturnType<Readings[Name]>> {
  // Optimising thirty thousand loops would take minutes, and their machine code lives only as long as they do.
  const flags = name === "heapBySites" ? [...FLAGS, "--no-opt"] : FLAGS;
  return inChild(runtime, { script: "probes/worker.js", argument: [name, argument], isCompiling, flags });
}

interface Plan extends Omit<Probe, "base" | "probed"> {
  /** The base figure and the probed one. */
  figures(runtime: Runtime): Figure[];
}

const atSizes =
  (name: "asyncPeak" | "maxByComparisons" | "maxByHeap", ...sizes: number[]): Plan["figures"] =>
  (runtime) =>
    sizes.map((size) => ({ label: `${count(size)} elements`, value: read(runtime, name, size) }));

function heapBySites(runtime: Runtime): Figure[] {
  const sites = [10_000, 30_000];
  return read(runtime, "heapBySites", sites).map((value, i) => ({
    label: `${count(sites[i] as number)} sites`,
    value,
  }));
}

function runOnce(runtime: Runtime): Figure[] {
  const rounds = Array.from({ length: 7 }, () => [false, true].map((on) => read(runtime, "onceMicroseconds", 500, on)));
  return ["compiling off", "compiling on"].map((label, i) => ({
    label,
    value: Math.min(...rounds.map((round) => round[i] as number)),
  }));
}

export const PROBES: readonly Plan[] = [
  {
    name: "maxByTime",
    title: "maxBy(10), comparisons",
    unit: "per element",
    figures: atSizes("maxByComparisons", 1e3, 1e6),
  },
  { name: "maxByMemory", title: "maxBy(10), live heap", unit: "MB", figures: atSizes("maxByHeap", 1e4, 1e6) },
  { name: "asyncMemory", title: "async chain, peak memory", unit: "MB", figures: atSizes("asyncPeak", 1e6, 1e7) },
  { name: "callSites", title: "hot call sites, most live heap", unit: "MB", figures: heapBySites },
  { name: "runOnce", title: "a short chain that runs once", unit: "µs", figures: runOnce },
];

export function measureProbes(runtime: Runtime, only: RegExp): Probe[] {
  return PROBES.filter(({ name }) => only.test(name)).map(({ figures, ...probe }) => {
    const [base, probed] = figures(runtime) as [Figure, Figure];
    return { ...probe, base, probed };
  });
}
