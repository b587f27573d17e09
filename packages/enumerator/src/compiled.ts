// What code written by @blockwise/compiler imports. Not public: any release may change it.
// Nothing here imports the classes, so that a bundle can leave them out.
export { catching, Leaving, landed, repeat, stopped, throwing, turns, turnsWhile } from "@blockwise/control/compiled";
export { closeAndThrow, closeIterator } from "@blockwise/control/internal";
export { compare } from "@blockwise/values";
export { isPresent } from "@blockwise/values/internal";
export { bind, isBlock } from "./compiled/arguments.ts";
export * from "./compiled/operators.ts";
export { pausable, visit, visitIfAny } from "./compiled/pausing.ts";
export { asList, boxed, entriesOf, listOf, unboxed } from "./compiled/results.ts";
export { counting, Reading, ranging, revive, Span, snapshot, source } from "./compiled/sources.ts";
export { stepwise } from "./compiled/stepwise.ts";
export { until } from "./compiled/until.ts";
export { expectVersion, VERSION } from "./compiled/version.ts";
export { pour } from "./engine/running/fold.ts";
export { requireTimes } from "./sources/counted.ts";
export { planOfEnumerable } from "./sources/plan-of.ts";
