import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import type { Runtime } from "../measure/child.ts";
import type { Results, Row } from "../results.ts";
import { LONG } from "../work/suites.ts";
import { drawChart } from "./chart.ts";
import { rewritePage } from "./page.ts";

const PACKAGES = ["lodash", "remeda", "es-toolkit", "lazy.js", "iterare", "iter-ops", "ramda", "p-map"];
const PROGRAMS = ["ruby", "jq", "mlr"];

/** Writes the page and its chart. `bench` is the folder of this package. */
export function writeDocs(bench: URL, results: Results, runtimes: Runtime[]): void {
  const docs = new URL("../../docs/", bench);
  const page = new URL("performance.md", docs);
  writeFileSync(page, rewritePage(readFileSync(page, "utf8"), results, settingOf(bench, runtimes)));
  const headline = results.rows.findLast(({ work, size }) => work === "integers" && size === LONG) as Row;
  mkdirSync(new URL("images", docs), { recursive: true });
  writeFileSync(new URL("images/performance.svg", docs), drawChart(headline, "map, select, map and sum"));
}

function settingOf(bench: URL, runtimes: Runtime[]): string {
  const packages = PACKAGES.map((name) => {
    const { version } = JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, bench), "utf8"));
    return `${name} ${version}`;
  });
  const programs = PROGRAMS.flatMap((name) => {
    const version = spawnSync(name, ["--version"], { encoding: "utf8" }).stdout?.match(/\d+(\.\d+)+/)?.[0];
    return version ? [`${name} ${version}`] : [];
  });
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
  const versions = [...runtimes.map(({ version }) => `Node ${version}`), ...packages, ...programs];
  return `Measured in one run on ${new Date().toISOString().slice(0, 10)}: ${machine}.\nVersions: ${versions.join(", ")}.`;
}
