import { placeOf } from "../report/numbers.ts";
import type { Results, Row } from "../results.ts";
import { CURSORS, LONG, MEDIUM, PIPELINES, SHORT } from "../work/suites.ts";
import { fastest, namesOf } from "./rivals.ts";
import { type Check, judge, type Target, type Verdict } from "./verdict.ts";

const LIBRARIES = namesOf("library");
/** How much a figure may grow and still count as flat. */
const FLAT = 1.25;

interface Race {
  readonly works?: readonly string[];
  readonly sizes?: readonly number[];
  readonly ours: readonly string[];
  /** The fastest of these counts. */
  readonly against: readonly string[];
  readonly limit: number | ((row: Row, rivalNs: number) => number);
}

function race(title: string, { works, sizes, ours, against, limit }: Race): Target {
  const checksOf = (row: Row, name: string): Check[] => {
    const [ns, rival] = [row.ns[name], fastest(row, against)];
    if (ns === undefined || !rival) return [];
    const label = `${row.work}${ours.length > 1 ? ` (${name})` : ""}`;
    const most = typeof limit === "number" ? limit : limit(row, rival.ns);
    return [{ group: placeOf(row), label, ratio: ns / rival.ns, limit: most }];
  };
  const covers = ({ work, size }: Row): boolean => (works?.includes(work) ?? true) && (sizes?.includes(size) ?? true);
  return {
    title,
    checks: ({ rows }) => rows.filter(covers).flatMap((row) => ours.flatMap((name) => checksOf(row, name))),
  };
}

function duel(title: string, work: string, rival: string, limit: number): Target {
  return race(title, { works: [work], ours: ["blockwise"], against: [rival], limit });
}

function flat(title: string, ...names: string[]): Target {
  const checks = ({ probes }: Results): Check[] =>
    probes
      .filter(({ name }) => names.includes(name))
      .map(({ name, base, probed }) => ({
        group: "growth",
        label: name,
        ratio: probed.value / base.value,
        limit: FLAT,
      }));
  return { title: `${title} (within ${FLAT}×)`, checks };
}

function command(title: string, job: RegExp, rival: string, limit: number): Target {
  const checks = ({ cli }: Results): Check[] =>
    cli
      .filter((result) => job.test(result.job))
      .flatMap(({ timings }) => {
        const theirs = timings.find(({ name }) => name === rival)?.seconds;
        if (theirs === undefined) return [];
        const ours = timings.filter(({ name }) => name.startsWith("blockwise"));
        return ours.map(({ name, seconds }) => ({ group: "command", label: name, ratio: seconds / theirs, limit }));
      });
  return { title, checks };
}

const lazy = { works: PIPELINES, ours: ["lazy"] };

const TARGETS: readonly Target[] = [
  race("map, select, map, sum over 1,000,000: at most 1.5× the hand loop", {
    ...lazy,
    works: ["integers", "floats"],
    sizes: [LONG],
    against: ["hand"],
    limit: 1.5,
  }),
  race("Any lazy chain over 1,000,000: at most 1.5× the hand loop", {
    ...lazy,
    sizes: [LONG],
    against: ["hand"],
    limit: 1.5,
  }),
  race("The same: 3× faster than the fastest library where the hand loop is 4× faster, and never slower", {
    ...lazy,
    sizes: [LONG],
    against: LIBRARIES,
    limit: ({ ns }, libraryNs) => ((ns.hand as number) * 4 <= libraryNs ? 1 / 3 : 1),
  }),
  race("A hot lazy chain over 1,000: 2× faster than array methods", {
    ...lazy,
    sizes: [MEDIUM],
    against: ["native"],
    limit: 0.5,
  }),
  race("An eager chain over 1,000 or more: no slower than array methods", {
    sizes: [MEDIUM, LONG],
    ours: ["eager"],
    against: ["native"],
    limit: 1,
  }),
  race("Any chain over 10: no slower than the fastest library", {
    sizes: [SHORT],
    ours: ["lazy", "eager"],
    against: LIBRARIES,
    limit: 1,
  }),
  race("next() and for…of: no slower than iterator helpers", {
    works: CURSORS,
    ours: ["lazy"],
    against: ["helpers"],
    limit: 1,
  }),
  race("tally by pair: 2× faster than JSON keys", {
    ours: ["eager"],
    works: ["tallyByPair"],
    against: ["json-keys"],
    limit: 0.5,
  }),
  race("tally by string: at most 1.2× a bare Map", {
    ours: ["eager"],
    works: ["tallyByString"],
    against: ["hand"],
    limit: 1.2,
  }),
  flat("maxBy(10): time per element and memory do not grow", "maxByTime", "maxByMemory"),
  duel("catchTag with a throw: at most 1.5× throwing a bare object", "throwTag", "hand", 1.5),
  duel("catchTag with no throw: under 5× a plain call", "catchTag", "hand", 5),
  duel("Calling a lambda: under 3× a plain call", "lambda", "hand", 3),
  duel("A curried call: faster than ramda's", "curry", "ramda", 1),
  duel("Three async stages: at most 1.5× a for await loop", "asyncStages", "hand", 1.5),
  duel("Concurrent map, instant tasks: no slower than p-map", "concurrentInstant", "p-map", 1),
  duel("Concurrent map, uneven tasks: no slower than p-map", "concurrentUneven", "p-map", 1),
  flat("Async memory is flat from 1 to 10 million elements", "asyncMemory"),
  flat("The heap is flat from 10,000 to 30,000 hot call sites", "callSites"),
  flat("A chain that runs once does not pay to compile", "runOnce"),
  command("Command, grep and tally: faster than ruby -ne", /grep/, "ruby -ne", 1),
  command("Command, grep and tally: at most 1.3× a Node script", /grep/, "hand-written Node", 1.3),
  command("Command, JSON Lines: 2× faster than jq", /JSON/, "jq", 0.5),
  command("Command, CSV: no slower than Miller", /CSV/, "Miller", 1),
  command("Command, start-up: at most 2× node -e 1", /start-up/, "node -e 1", 2),
];

export function verdictsOf(results: Results): Verdict[] {
  return TARGETS.map((target) => judge(target, results));
}
