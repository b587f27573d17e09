import { createRequire } from "node:module";
import { join } from "node:path";
import { EVENTS, type Input, LOG, SALES } from "./inputs.ts";

export interface Entrant {
  readonly name: string;
  /** The program and its arguments. The input's path is added last. */
  readonly command: readonly [string, ...string[]];
}

export interface Job {
  readonly name: string;
  readonly input?: Input;
  readonly rounds: number;
  /** Each prints its answer as lines of a number, or of a key, a tab and a number. */
  readonly entrants: readonly Entrant[];
}

/** The quickest plain way in Node: large synchronous reads, split by hand. `readline` is slower. */
const TALLY_BY_HAND = String.raw`
  const fs = require("fs");
  const file = fs.openSync(process.argv[1], "r");
  const buffer = Buffer.allocUnsafe(65536);
  const decoder = new (require("string_decoder").StringDecoder)();
  const counts = new Map();
  function main() {
    let rest = "";
    for (let length; (length = fs.readSync(file, buffer)) > 0; ) {
      const lines = (rest + decoder.write(buffer.subarray(0, length))).split("\n");
      rest = lines.pop();
      for (const line of lines) {
        if (!/ERROR/.test(line)) continue;
        const service = line.split(" ")[2];
        counts.set(service, (counts.get(service) ?? 0) + 1);
      }
    }
  }
  main();
  for (const [service, count] of counts) console.log(service + "\t" + count);`;

const TALLY_IN_RUBY = String.raw`BEGIN { counts = Hash.new(0) }
  counts[$_.split(" ")[2]] += 1 if $_.match?(/ERROR/)
  END { counts.each { |service, count| puts "#{service}\t#{count}" } }`;

export function jobs(): Job[] {
  const entry = join(createRequire(import.meta.url).resolve("@blockwise/cli/package.json"), "../bin/blockwise.js");
  const blockwise = (chain: string, name = "blockwise"): Entrant => ({
    name,
    command: [process.execPath, entry, chain],
  });
  return [
    {
      name: "grep and tally over lines",
      input: LOG,
      rounds: 5,
      entrants: [
        blockwise('lines.grep(/ERROR/).map(l => l.split(" ")[2]).tally()'),
        { name: "hand-written Node", command: [process.execPath, "-e", TALLY_BY_HAND] },
        { name: "ruby -ne", command: ["ruby", "-ne", TALLY_IN_RUBY] },
      ],
    },
    {
      name: "select and sum over JSON Lines",
      input: EVENTS,
      rounds: 3,
      entrants: [
        blockwise("rows.select(r => r.status === 200).sum(r => r.bytes)"),
        { name: "jq", command: ["jq", "-n", "reduce (inputs | select(.status == 200) | .bytes) as $n (0; . + $n)"] },
      ],
    },
    {
      name: "group and sum over CSV",
      input: SALES,
      rounds: 3,
      entrants: [
        blockwise("rows.tallyBy(r => r.city, r => num(r.amount))", "blockwise, tallyBy"),
        blockwise(
          "rows.groupBy(r => r.city).transformValues(g => from(g).sum(r => num(r.amount)))",
          "blockwise, groupBy",
        ),
        { name: "Miller", command: ["mlr", ..."--icsv --otsv --ho stats1 -a sum -f amount -g city".split(" ")] },
      ],
    },
    {
      name: "start-up",
      rounds: 30,
      entrants: [blockwise("1"), { name: "node -e 1", command: [process.execPath, "-e", "1"] }],
    },
  ];
}
