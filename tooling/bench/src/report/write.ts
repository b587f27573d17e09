import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import type { CliResult } from "../cli/index.ts";
import { MEAN, type Row } from "../results.ts";
import { CONTENDERS } from "../work/contenders.ts";
import { drawChart } from "./chart.ts";
import { rewritePage } from "./page.ts";
import { commandLines, markdown, ratioTable } from "./tables.ts";

/** The rows that the chart shows, with their headings. */
const CHARTED = {
  [MEAN]: "Whole programs of short, nested, eager chains",
  "predictable/lazy": "A lazy map, select, map and sum over 1,000,000 predictable integers",
};

/** Writes the page's figures and its chart. `bench` is the folder of this package. */
export function writeDocs(bench: URL, node: string, rows: Row[], cli: CliResult[]): void {
  const page = new URL("../../docs/performance.md", bench);
  const table = `${markdown(ratioTable(rows))}\n\n${settingOf(bench, node)}`;
  const peers = ["ruby", "jq", "mlr"].flatMap((name) => versionOf(name, name));
  const command = commandLines(cli).join("\n") + (peers.length > 0 ? `\n\nBeside ${peers.join(", ")}.` : "");
  writeFileSync(page, rewritePage(readFileSync(page, "utf8"), { table, command }));
  const panels = Object.entries(CHARTED).map(([id, title]) => ({
    ...(rows.find((row) => row.id === id) as Row),
    title,
  }));
  writeFileSync(new URL("images/performance.svg", page), drawChart(panels));
}

/** A program's name and version, if it is installed. */
function versionOf(name: string, program: string): string[] {
  const version = spawnSync(program, ["--version"], { encoding: "utf8" }).stdout?.match(/\d+(\.\d+)+/)?.[0];
  return version ? [`${name} ${version}`] : [];
}

function settingOf(bench: URL, node: string): string {
  const libraries = CONTENDERS.flatMap(({ library }) => library ?? []).map((name) => {
    const { version } = JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, bench), "utf8"));
    return `${name} ${version}`;
  });
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  const versions = [...versionOf("Node", node), ...libraries];
  return `Measured on ${new Date().toISOString().slice(0, 10)}: ${machine}.\n${versions.join(", ")}.`;
}
