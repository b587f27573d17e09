import type { Verdict } from "../targets/verdict.ts";
import { listChecks, type Table, targetTable } from "./tables.ts";

export function printTable(title: string, table: Table): void {
  if (table.length < 2) return;
  const widths = (table[0] as string[]).map((_, column) => Math.max(...table.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0] as number) : cell.padStart(widths[column] as number);
  console.log(`\n${title}\n${table.map((row) => row.map(pad).join("  ").trimEnd()).join("\n")}`);
}

export function printVerdicts(verdicts: Verdict[]): void {
  printTable("Targets", targetTable(verdicts.filter(({ checks }) => checks.length > 0)));
  for (const { title, misses } of verdicts) {
    if (misses.length > 0) console.log(`\nMissed: ${[title, ...listChecks(misses)].join("\n  ")}`);
  }
}
