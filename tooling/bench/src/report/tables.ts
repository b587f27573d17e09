import type { CliResult } from "../cli/index.ts";
import { type Row, ratioOf } from "../results.ts";
import { CONTENDERS, PLAIN } from "../work/contenders.ts";
import { duration, figure } from "./numbers.ts";

/** A header and its rows. */
type Table = string[][];

/** Plain JavaScript's time, and every other contender's as a multiple of it. */
export function ratioTable(rows: Row[]): Table {
  const names = CONTENDERS.map(({ name }) => name).filter(
    (name) => name !== PLAIN.name && rows.some(({ ms }) => name in ms),
  );
  const cell = (ratio: number | undefined): string => (ratio === undefined ? "" : `${figure(ratio)}×`);
  const line = (row: Row): string[] => [
    row.title,
    duration(row.ms[PLAIN.name] as number),
    ...names.map((name) => cell(ratioOf(row, name))),
  ];
  return [["work", PLAIN.name, ...names], ...rows.map(line)];
}

export function markdown([header = [], ...rows]: Table): string {
  const rule = header.map((_, column) => (column === 0 ? "---" : "--:"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function aligned(table: Table): string {
  const widths = (table[0] as string[]).map((_, column) => Math.max(...table.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0] as number) : cell.padStart(widths[column] as number);
  return table.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** A list of the command's jobs, each with its entrants' time and peak memory. */
export function commandLines(results: CliResult[]): string[] {
  return results.map(({ job, timings, skipped }) => {
    const entrants = timings.map(
      ({ name, seconds, peakMegabytes }) =>
        `${name} ${figure(seconds)} s${peakMegabytes ? `, ${peakMegabytes} MB` : ""}`,
    );
    return `- ${job}: ${[...entrants, ...skipped].join("; ")}`;
  });
}
