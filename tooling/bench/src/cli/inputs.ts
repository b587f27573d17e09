import { closeSync, openSync, writeSync } from "node:fs";

/** A whole number from 0 up to, but not including, `limit`. */
type Random = (limit: number) => number;

export interface Input {
  readonly name: string;
  readonly header?: string;
  line(random: Random, index: number): string;
}

const CITIES = ["Lisbon", "Porto", "Zürich", "Kraków", "São Paulo", "Oslo", "Lyon", "Austin"];
const LEVELS = ["INFO", "INFO", "INFO", "INFO", "INFO", "INFO", "DEBUG", "DEBUG", "WARN", "ERROR"];
const PRODUCTS = ["Notebook", "Pencil", "Fountain pen", '"Ink, blue"', "Eraser", "Stapler", "Envelope", "Folder"];

const pick = <T>(random: Random, choices: readonly T[]): T => choices[random(choices.length)] as T;
const day = (random: Random): string => `2024-0${1 + random(9)}-${10 + random(19)}`;
const moment = (random: Random): string => `${day(random)}T${10 + random(14)}:${10 + random(50)}:${10 + random(50)}Z`;

export const LOG: Input = {
  name: "app.log",
  line: (random) =>
    `${moment(random)} ${pick(random, LEVELS)} service-${random(40)} GET /items/${random(1e6)} took ${random(900)} ms`,
};

export const EVENTS: Input = {
  name: "events.jsonl",
  line: (random, id) =>
    JSON.stringify({
      id,
      time: moment(random),
      user: { name: `user${random(5000)}`, city: pick(random, CITIES) },
      path: `/items/${random(1e6)}`,
      status: pick(random, [200, 200, 200, 304, 404, 500]),
      bytes: random(50_000),
    }),
};

export const SALES: Input = {
  name: "sales.csv",
  header: "id,date,city,product,quantity,amount",
  line(random, id) {
    const amount = (random(100_000) / 100).toFixed(2);
    return [id, day(random), pick(random, CITIES), pick(random, PRODUCTS), 1 + random(20), amount].join(",");
  },
};

/** Writes about `bytes` of the input, the same every time. */
export function writeInput(input: Input, path: string, bytes: number): void {
  let seed = 2024;
  const random: Random = (limit) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const file = openSync(path, "w");
  try {
    let written = input.header ? writeSync(file, `${input.header}\n`) : 0;
    for (let index = 0; written < bytes; ) {
      written += writeSync(file, Array.from({ length: 1000 }, () => `${input.line(random, index++)}\n`).join(""));
    }
  } finally {
    closeSync(file);
  }
}
