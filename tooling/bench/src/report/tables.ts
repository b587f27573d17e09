import type { CliResult } from "../cli/index.ts";
import type { Probe, Row } from "../results.ts";
import { fastest, namesOf } from "../targets/rivals.ts";
import type { Check, Verdict } from "../targets/verdict.ts";
import type { Suite } from "../work/suites.ts";
import { figure, placeOf } from "./numbers.ts";

/** A header and its rows. */
export type Table = string[][];

/** The hand loop in nanoseconds per element, and every other contender as a multiple of it. */
export function ratioTable(suite: Suite, rows: Row[]): Table {
  const names = suite.contenders
    .map(({ name }) => name)
    .filter((name) => name !== "hand" && rows.some(({ ns }) => name in ns));
  const line = ({ work, ns }: Row): string[] => {
    const hand = ns.hand as number;
    return [work, figure(hand), ...names.map((name) => (ns[name] === undefined ? "" : figure(ns[name] / hand)))];
  };
  return [["work", "hand, ns", ...names], ...rows.map(line)];
}

export function probeTable(probes: Probe[]): Table {
  const line = ({ title, unit, base, probed }: Probe): string[] => [
    title,
    ...[base, probed].map(({ label, value }) => `${label}: ${figure(value)} ${unit}`),
  ];
  return [["what", "base", "compared"], ...probes.map(line)];
}

export function cliTable(results: CliResult[]): Table {
  const lines = results.flatMap(({ job, timings }) =>
    timings.map(({ name, seconds, peakMegabytes }, i) => [
      i === 0 ? job : "",
      name,
      seconds.toFixed(3),
      `${peakMegabytes ?? ""}`,
    ]),
  );
  return [["job", "program", "seconds", "peak MB"], ...lines];
}

/** Each target with Blockwise's cost as a multiple of what it is compared with, from best to worst. */
export function targetTable(verdicts: Verdict[]): Table {
  const line = ({ title, status, checks, misses }: Verdict): string[] => {
    const ratios = checks.map(({ ratio }) => ratio);
    const ends = checks.length === 0 ? [] : [Math.min(...ratios), Math.max(...ratios)];
    const span = [...new Set(ends.map((end) => `${figure(end)}×`))].join(" to ");
    return [title, span, status === "missed" ? `missed in ${misses.length} of ${checks.length}` : status];
  };
  return [["target", "our cost", "verdict"], ...verdicts.map(line)];
}

/** One line for each place where something was measured. */
export function listChecks(checks: Omit<Check, "limit">[]): string[] {
  return [...new Set(checks.map(({ group }) => group))].map((group) => {
    const named = checks
      .filter((check) => check.group === group)
      .map(({ label, ratio }) => `${label} ${figure(ratio)}×`);
    return `${group}: ${named.join(", ")}`;
  });
}

/** Wherever a library or a built-in beat the faster of Blockwise's forms, whether or not a target covers it. */
export function listLosses(rows: Row[]): string[] {
  const losses = rows.flatMap((row) => {
    const [ours, rival] = [fastest(row, namesOf("blockwise")), fastest(row, namesOf("native", "library"))];
    if (!ours || !rival || ours.ns <= rival.ns) return [];
    return [{ group: placeOf(row), label: `${row.work} (${rival.name})`, ratio: ours.ns / rival.ns }];
  });
  return listChecks(losses);
}
