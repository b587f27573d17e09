import { mkdirSync, writeFileSync } from "node:fs";
import { nodeBinary } from "../../scripts/binaries.mjs";
import { measureCli } from "./cli/index.ts";
import { measureSuite } from "./measure/suite.ts";
import { type Options, parseOptions, USAGE } from "./options.ts";
import { aligned, commandLines, ratioTable } from "./report/tables.ts";
import { writeDocs } from "./report/write.ts";
import { withMean } from "./results.ts";
import { SUITES } from "./work/suites.ts";

const BENCH = new URL("../", import.meta.url);

function bench(options: Options): void {
  const node = nodeBinary(options.node);
  const rows = SUITES.flatMap((suite) => {
    const measured = withMean(measureSuite(node, suite, options));
    if (measured.length > 0) console.log(`${aligned(ratioTable(measured))}\n`);
    return measured;
  });
  const cli = options.only.test("cli") ? measureCli() : [];
  for (const line of commandLines(cli)) console.log(line);

  mkdirSync(new URL(".reports", BENCH), { recursive: true });
  writeFileSync(new URL(".reports/bench.json", BENCH), JSON.stringify({ rows, cli }));
  if (options.writes) writeDocs(BENCH, node, rows, cli);
  console.log(`Took ${Math.round(process.uptime())} s${options.writes ? ", and rewrote docs/performance.md" : ""}.`);
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.wantsHelp) console.log(USAGE);
  else bench(options);
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
