import "./collections/install.ts";

export { StopIteration } from "@blockwise/control";
export { enumFor } from "./collections/creating/enum-for.ts";
export { enumerator, type Yielder } from "./collections/creating/enumerator.ts";
export { from } from "./collections/creating/from.ts";
export { produce } from "./collections/creating/produce.ts";
export { times } from "./collections/creating/times.ts";
export { Enumerable } from "./collections/enumerable.ts";
export { Enumerator } from "./collections/enumerator.ts";
// These appear in inferred types, so a project that writes declarations must be able to name them.
export type { HashWithDefault } from "./collections/hash.ts";
export { Hash } from "./collections/hash.ts";
export { KeyError } from "./collections/key-error.ts";
export { Lazy } from "./collections/lazy.ts";
export { List } from "./collections/list.ts";
export { type Range, range } from "./collections/range/range.ts";
export type { SteppedRange } from "./collections/range/stepped.ts";
export { withEnumerable } from "./collections/with-enumerable.ts";
export { type ObservedEvent, type ObservedStage, observe } from "./engine/observing/observe.ts";
export { setCompileMode } from "./engine/settings.ts";
export type { Chunked } from "./operators/grouping/chunk.ts";
export type { Grouped } from "./operators/grouping/group-by.ts";
export type { Rekeyed, Revalued } from "./operators/hash/transform.ts";
export type { Answer, Eager, Gives } from "./operators/kinds.ts";
export type { FilterMapped } from "./operators/transforming/filter-map.ts";
export type { FlatMapped } from "./operators/transforming/flat-map.ts";
export type { Mapped } from "./operators/transforming/map.ts";
export { CannotPauseError } from "./sources/cannot-pause-error.ts";
