// The process of one reading.
import { heapBySites, onceMicroseconds } from "./call-sites.ts";
import { asyncPeak, maxByComparisons, maxByHeap } from "./growth.ts";

const readings = { heapBySites, onceMicroseconds, asyncPeak, maxByComparisons, maxByHeap };

export type Readings = typeof readings;

const [name, argument]: [keyof Readings, never] = JSON.parse(process.argv[2] as string);
console.log(JSON.stringify(await readings[name](argument)));
