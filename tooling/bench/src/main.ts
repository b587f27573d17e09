import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { nodeBinary } from "../../scripts/binaries.mjs";
import { measureCli } from "./cli/index.ts";
import type { Runtime } from "./measure/child.ts";
import { measureSuite } from "./measure/suite.ts";
import { type Options, parseOptions, USAGE } from "./options.ts";
import { measureProbes } from "./probes/index.ts";
import { placeOf } from "./report/numbers.ts";
import { cliTable, probeTable, ratioTable } from "./report/tables.ts";
import { printTable, printVerdicts } from "./report/terminal.ts";
import { writeDocs } from "./report/write.ts";
import type { Results, Row } from "./results.ts";
import { verdictsOf } from "./targets/index.ts";
import { SUITES } from "./work/suites.ts";

const BENCH = new URL("../", import.meta.url);

function runtimeOf(major: number): Runtime {
  const binary = nodeBinary(major);
  return { major, binary, version: execFileSync(binary, ["-p", "process.versions.node"], { encoding: "utf8" }).trim() };
}

function measureRows(runtime: Runtime, options: Options): Row[] {
  return SUITES.flatMap((suite) =>
    suite.sizes
      .filter((size) => options.sizes?.includes(size) ?? true)
      .flatMap((size) => {
        const rows = measureSuite(runtime, suite, size, options);
        const title = `${suite.title} on ${placeOf({ node: runtime.major, size })}, as multiples of the hand loop`;
        printTable(title, ratioTable(suite, rows));
        return rows;
      }),
  );
}

function bench(options: Options): void {
  const runtimes = options.nodes.map(runtimeOf);
  const rows = runtimes.flatMap((runtime) => measureRows(runtime, options));
  const probes = options.hasExtras ? measureProbes(runtimes[0] as Runtime, options.only) : [];
  printTable("Memory and first runs", probeTable(probes));
  const cli = options.hasExtras && options.only.test("cli") ? measureCli() : [];
  printTable("The command", cliTable(cli));
  for (const message of cli.flatMap(({ skipped }) => skipped)) console.log(message);

  const results: Results = { rows, probes, cli };
  printVerdicts(verdictsOf(results));
  mkdirSync(new URL(".reports", BENCH), { recursive: true });
  writeFileSync(new URL(".reports/bench.json", BENCH), JSON.stringify(results));
  if (options.writes) writeDocs(BENCH, results, runtimes);
  console.log(`\nTook ${Math.round(process.uptime())} s.`);
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.wantsHelp) console.log(USAGE);
  else bench(options);
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
