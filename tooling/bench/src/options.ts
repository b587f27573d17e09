import { parseArgs } from "node:util";
import { CONTENDERS, type Contender, PLAIN } from "./work/contenders.ts";
import { SUITES, type Suite } from "./work/suites.ts";

export const idOf = (suite: Suite, work: string): string => `${suite.name}/${work}`;

const ROWS = [...SUITES.flatMap((suite) => Object.keys(suite.works).map((work) => idOf(suite, work))), "cli"];
const PEERS = [...new Set(CONTENDERS.filter((contender) => contender !== PLAIN).map(({ folder }) => folder))];

export const USAGE = `npm run bench -- [options]

  --only <regex>   the rows to measure: ${ROWS.join(" ")}
  --peers <a,b>    who runs beside plain JavaScript: ${PEERS.join(" ")}
  --rounds <n>     the processes for each figure; 3 unless given
  --node <major>   a version of Node other than the running one; the command's rows keep to the running one

A run with none of the first three rewrites the figures and the chart in docs/performance.md.`;

export interface Options {
  readonly only: RegExp;
  readonly contenders: readonly Contender[];
  readonly rounds: number;
  readonly node: number;
  readonly writes: boolean;
  readonly wantsHelp: boolean;
}

function countOf(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a whole number above 0, but got "${text}"`);
  return Number(text);
}

export function parseOptions(args: string[]): Options {
  const text = { type: "string" } as const;
  const options = { only: text, peers: text, rounds: text, node: text, help: { type: "boolean" } } as const;
  const { help = false, node, ...filters } = parseArgs({ args, options }).values;
  const only = new RegExp(filters.only ?? "", "i");
  if (!ROWS.some((id) => only.test(id))) throw new Error(`--only ${filters.only} matches none of ${ROWS.join(" ")}`);
  const peers = filters.peers?.split(",") ?? PEERS;
  const unknown = peers.find((peer) => !PEERS.includes(peer));
  if (unknown !== undefined) throw new Error(`--peers takes some of ${PEERS.join()}, but got "${unknown}"`);
  return {
    only,
    contenders: CONTENDERS.filter((contender) => contender === PLAIN || peers.includes(contender.folder)),
    rounds: countOf("rounds", filters.rounds ?? "3"),
    node: node === undefined ? Number.parseInt(process.versions.node, 10) : countOf("node", node),
    writes: Object.keys(filters).length === 0,
    wantsHelp: help,
  };
}
