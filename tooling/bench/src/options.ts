import { parseArgs } from "node:util";
import { PROBES } from "./probes/index.ts";
import { SUITES } from "./work/suites.ts";

const WORKS = [...SUITES.flatMap(({ works }) => works), ...PROBES.map(({ name }) => name), "cli"];
const PEERS = [...new Set(SUITES.flatMap(({ contenders }) => contenders.map(({ name }) => name)))];
const SIZES = [...new Set(SUITES.flatMap(({ sizes }) => sizes.map(String)))];
const NODES = ["20", "24"];

export const USAGE = `npm run bench -- [options]

  --only <regex>   the work to measure: ${WORKS.join(" ")}
  --peers <a,b>    who runs beside the hand loop: ${PEERS.join(" ")}
  --sizes <a,b>    ${SIZES.join(" ")}
  --node <a,b>     ${NODES.join(" ")}
  --quick          fewer and shorter samples
  --write          rewrite docs/performance.md and its chart (a full run only)

With --peers, --sizes or --quick, memory and the command are measured only if --only asks for them.`;

export interface Options {
  readonly only: RegExp;
  readonly peers: string[] | undefined;
  readonly sizes: number[] | undefined;
  readonly nodes: number[];
  readonly isQuick: boolean;
  /** Whether the probes and the command, which have no peers, sizes or samples to choose, are measured. */
  readonly hasExtras: boolean;
  readonly writes: boolean;
  readonly wantsHelp: boolean;
}

function listOf(option: string, text: string | undefined, known: string[]): string[] | undefined {
  const items = text?.split(",");
  const unknown = items?.find((item) => !known.includes(item));
  if (unknown !== undefined) throw new Error(`--${option} takes some of ${known.join(",")}, but got "${unknown}"`);
  return items;
}

export function parseOptions(args: string[]): Options {
  const [text, flag] = [{ type: "string" }, { type: "boolean" }] as const;
  const options = { only: text, peers: text, sizes: text, node: text, quick: flag, write: flag, help: flag };
  const { write, help, ...filters } = parseArgs({ args, options }).values;
  const [filter] = Object.keys(filters);
  if (write && filter) throw new Error(`--write needs a full run: leave out --${filter}`);
  const only = new RegExp(filters.only ?? "", "i");
  if (!WORKS.some((work) => only.test(work)))
    throw new Error(`--only ${filters.only} matches none of ${WORKS.join(" ")}`);
  return {
    only,
    peers: listOf("peers", filters.peers, PEERS),
    sizes: listOf("sizes", filters.sizes, SIZES)?.map(Number),
    nodes: (listOf("node", filters.node, NODES) ?? NODES).map(Number),
    isQuick: filters.quick === true,
    hasExtras: filters.only !== undefined || !(filters.peers || filters.sizes || filters.quick),
    writes: write === true,
    wantsHelp: help === true,
  };
}
