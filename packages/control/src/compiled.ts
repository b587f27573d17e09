// What code written by @blockwise/compiler imports. Not public: any release may change it.
export { callsOfForEach } from "./compiled/for-each.ts";
export { Leaving, landed, turns, turnsWhile, until } from "./compiled/leaving.ts";
export { repeat, stopped } from "./compiled/repeat.ts";
export { catching, throwing } from "./compiled/throwing.ts";
