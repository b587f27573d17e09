import type { Results, Row } from "../results.ts";
import { verdictsOf } from "../targets/index.ts";
import { SUITES } from "../work/suites.ts";
import { count } from "./numbers.ts";
import { cliTable, listChecks, listLosses, probeTable, ratioTable, type Table, targetTable } from "./tables.ts";

const BEGIN = "<!-- begin: written by the benchmark -->";
const END = "<!-- end: written by the benchmark -->";

/** The page with what lies between its markers written anew. */
export function rewritePage(page: string, results: Results, setting: string): string {
  const [begin, end] = [page.indexOf(BEGIN), page.indexOf(END)];
  if (begin < 0 || end < begin) throw new Error(`the page needs the lines ${BEGIN} and ${END}`);
  return [page.slice(0, begin) + BEGIN, setting, ...sections(results), page.slice(end)].join("\n\n");
}

function sections(results: Results): string[] {
  const verdicts = verdictsOf(results);
  const missed = verdicts.filter(({ misses }) => misses.length > 0);
  const nodes = [...new Set(results.rows.map(({ node }) => node))];
  return [
    "![The time of one chain, by library](images/performance.svg)",
    "## Targets",
    "Our cost is a multiple of the cost that the target names, from the best case to the worst. Lower is better.",
    markdown(targetTable(verdicts)),
    "### Misses",
    bullets(missed.map(({ title, misses }) => [title, ...listChecks(misses)].join("\n  - "))),
    "### Losses",
    "Wherever a library or a built-in beat the faster of our two forms, with our time as a multiple of the winner's.",
    bullets(listLosses(results.rows)),
    ...nodes.flatMap((node) => [
      `## Node ${node}`,
      "The hand loop is in nanoseconds per element. Every other column is a multiple of it.",
      ...ratioTables(results.rows.filter((row) => row.node === node)),
    ]),
    `## Memory and first runs, on Node ${nodes[0]}`,
    markdown(probeTable(results.probes)),
    "## The command, on 100 MB",
    markdown(cliTable(results.cli)),
    ...results.cli.flatMap(({ skipped }) => skipped.map((message) => `${message}.`)),
  ];
}

function ratioTables(rows: Row[]): string[] {
  return SUITES.flatMap((suite) =>
    suite.sizes.toReversed().map((size) => {
      const table = ratioTable(
        suite,
        rows.filter((row) => row.size === size && suite.works.includes(row.work)),
      );
      return `<details><summary>${suite.title}, ${count(size)} elements</summary>\n\n${markdown(table)}\n\n</details>`;
    }),
  );
}

function markdown([header = [], ...rows]: Table): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function bullets(lines: string[]): string {
  return lines.length === 0 ? "None." : lines.map((line) => `- ${line}`).join("\n");
}
