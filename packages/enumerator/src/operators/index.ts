// The methods that collections share, named once for their types and once for their code.
// ../compiled/operators.ts lists the same files for compiled code.

import { ChainMethods } from "./combining/chain.ts";
import { ConcatMethods } from "./combining/concat.ts";
import { CycleMethods } from "./combining/cycle.ts";
import { ZipMethods } from "./combining/zip.ts";
import { LazyMethods } from "./converting/lazy.ts";
import { ToArrayMethods } from "./converting/to-array.ts";
import { ToHashMethods } from "./converting/to-hash.ts";
import { ToSetMethods } from "./converting/to-set.ts";
import { CompactMethods } from "./filtering/compact.ts";
import { DropMethods } from "./filtering/drop.ts";
import { DropWhileMethods } from "./filtering/drop-while.ts";
import { GrepMethods } from "./filtering/grep.ts";
import { RejectMethods } from "./filtering/reject.ts";
import { SampleMethods } from "./filtering/sample.ts";
import { SelectMethods } from "./filtering/select.ts";
import { SliceMethods } from "./filtering/slice.ts";
import { TakeMethods } from "./filtering/take.ts";
import { TakeWhileMethods } from "./filtering/take-while.ts";
import { UniqMethods } from "./filtering/uniq.ts";
import { ValuesAtMethods } from "./filtering/values-at.ts";
import { ChunkMethods } from "./grouping/chunk.ts";
import { ChunkWhileMethods } from "./grouping/chunk-while.ts";
import { EachConsMethods } from "./grouping/each-cons.ts";
import { EachSliceMethods } from "./grouping/each-slice.ts";
import { GroupByMethods } from "./grouping/group-by.ts";
import { PartitionMethods } from "./grouping/partition.ts";
import { SliceAtMethods } from "./grouping/slice-at.ts";
import { TallyMethods } from "./grouping/tally.ts";
import { TallyByMethods } from "./grouping/tally-by.ts";
import { EachEntryMethods } from "./iterating/each-entry.ts";
import { ReverseEachMethods } from "./iterating/reverse-each.ts";
import { TapEachMethods } from "./iterating/tap-each.ts";
import { ToEnumMethods } from "./iterating/to-enum.ts";
import { EachWithIndexMethods, WithIndexMethods } from "./iterating/with-index.ts";
import { EachWithObjectMethods, WithObjectMethods } from "./iterating/with-object.ts";
import type { Eager, Kind } from "./kinds.ts";
import { BothEndsMethods } from "./ordering/both-ends.ts";
import { MinMaxMethods } from "./ordering/min-max.ts";
import { ReverseMethods } from "./ordering/reverse.ts";
import { RotateMethods } from "./ordering/rotate.ts";
import { ShuffleMethods } from "./ordering/shuffle.ts";
import { SortMethods } from "./ordering/sort.ts";
import { CountMethods } from "./reducing/count.ts";
import { InjectMethods } from "./reducing/inject.ts";
import { JoinMethods } from "./reducing/join.ts";
import { SumMethods } from "./reducing/sum.ts";
import { FindMethods } from "./searching/find.ts";
import { FindIndexMethods, IndexMethods } from "./searching/find-index.ts";
import { FirstMethods } from "./searching/first.ts";
import { IncludesMethods } from "./searching/includes.ts";
import { IsEmptyMethods } from "./searching/is-empty.ts";
import { LastMethods } from "./searching/last.ts";
import { QuantifierMethods } from "./searching/quantifiers.ts";
import { RindexMethods } from "./searching/rindex.ts";
import { DifferenceMethods } from "./sets/difference.ts";
import { IntersectionMethods } from "./sets/intersection.ts";
import { IntersectsMethods } from "./sets/intersects.ts";
import { UnionMethods } from "./sets/union.ts";
import { FilterMapMethods } from "./transforming/filter-map.ts";
import { FlatMapMethods } from "./transforming/flat-map.ts";
import { FlattenMethods } from "./transforming/flatten.ts";
import { MapMethods } from "./transforming/map.ts";
import { ScanMethods } from "./transforming/scan.ts";
import { TransposeMethods } from "./transforming/transpose.ts";

/** What every Enumerable has, eager, lazy or async. */
export interface Methods<T, K extends Kind>
  extends FilterMapMethods<T, K>,
    FlatMapMethods<T, K>,
    MapMethods<T, K>,
    ScanMethods<T, K>,
    CompactMethods<T, K>,
    DropWhileMethods<T, K>,
    DropMethods<T, K>,
    GrepMethods<T, K>,
    RejectMethods<T, K>,
    SelectMethods<T, K>,
    TakeWhileMethods<T, K>,
    TakeMethods<T, K>,
    UniqMethods<T, K>,
    ChunkWhileMethods<T, K>,
    ChunkMethods<T, K>,
    EachConsMethods<T, K>,
    EachSliceMethods<T, K>,
    GroupByMethods<T, K>,
    PartitionMethods<T, K>,
    SliceAtMethods<T, K>,
    TallyMethods<T, K>,
    TallyByMethods<T, K>,
    ChainMethods<T, K>,
    CycleMethods<T, K>,
    ZipMethods<T, K>,
    EachEntryMethods<T, K>,
    ReverseEachMethods<T, K>,
    TapEachMethods<T, K>,
    EachWithIndexMethods<T, K>,
    EachWithObjectMethods<T, K>,
    FindIndexMethods<T, K>,
    FindMethods<T, K>,
    FirstMethods<T, K>,
    IncludesMethods<T, K>,
    QuantifierMethods<T, K>,
    MinMaxMethods<T, K>,
    BothEndsMethods<T, K>,
    SortMethods<T, K>,
    CountMethods<T, K>,
    InjectMethods<T, K>,
    JoinMethods<K>,
    SumMethods<T, K>,
    LazyMethods<T, K>,
    ToArrayMethods<T, K>,
    ToHashMethods<T, K>,
    ToSetMethods<T, K> {}

export const Methods = {
  ...FilterMapMethods,
  ...FlatMapMethods,
  ...MapMethods,
  ...ScanMethods,
  ...CompactMethods,
  ...DropWhileMethods,
  ...DropMethods,
  ...GrepMethods,
  ...RejectMethods,
  ...SelectMethods,
  ...TakeWhileMethods,
  ...TakeMethods,
  ...UniqMethods,
  ...ChunkWhileMethods,
  ...ChunkMethods,
  ...EachConsMethods,
  ...EachSliceMethods,
  ...GroupByMethods,
  ...PartitionMethods,
  ...SliceAtMethods,
  ...TallyMethods,
  ...TallyByMethods,
  ...ChainMethods,
  ...CycleMethods,
  ...ZipMethods,
  ...EachEntryMethods,
  ...ReverseEachMethods,
  ...TapEachMethods,
  ...EachWithIndexMethods,
  ...EachWithObjectMethods,
  ...FindIndexMethods,
  ...FindMethods,
  ...FirstMethods,
  ...IncludesMethods,
  ...QuantifierMethods,
  ...MinMaxMethods,
  ...BothEndsMethods,
  ...SortMethods,
  ...CountMethods,
  ...InjectMethods,
  ...JoinMethods,
  ...SumMethods,
  ...LazyMethods,
  ...ToArrayMethods,
  ...ToHashMethods,
  ...ToSetMethods,
} satisfies Record<keyof Methods<unknown, Eager>, unknown>;

/** What Lists and enumerators have of Ruby's Array. A user's Enumerable may well have its own `last` or `shuffle`. */
export interface ArrayMethods<T, K extends Kind>
  extends IndexMethods<T, K>,
    IsEmptyMethods<K>,
    LastMethods<T, K>,
    RindexMethods<T, K>,
    SliceMethods<T, K>,
    ValuesAtMethods<T, K>,
    SampleMethods<T, K>,
    ReverseMethods<T, K>,
    RotateMethods<T, K>,
    ShuffleMethods<T, K>,
    FlattenMethods<K>,
    TransposeMethods<K>,
    ConcatMethods<T, K>,
    UnionMethods<T, K>,
    IntersectionMethods<T, K>,
    DifferenceMethods<T, K>,
    IntersectsMethods<K> {}

export const ArrayMethods = {
  ...IndexMethods,
  ...IsEmptyMethods,
  ...LastMethods,
  ...RindexMethods,
  ...SliceMethods,
  ...ValuesAtMethods,
  ...SampleMethods,
  ...ReverseMethods,
  ...RotateMethods,
  ...ShuffleMethods,
  ...FlattenMethods,
  ...TransposeMethods,
  ...ConcatMethods,
  ...UnionMethods,
  ...IntersectionMethods,
  ...DifferenceMethods,
  ...IntersectsMethods,
} satisfies Record<keyof ArrayMethods<unknown, Eager>, unknown>;

/** What only enumerators have. */
export interface EnumeratorMethods<T, K extends Kind>
  extends WithIndexMethods<T, K>,
    WithObjectMethods<T, K>,
    ToEnumMethods<T, K> {}

export const EnumeratorMethods = { ...ToEnumMethods, ...WithIndexMethods, ...WithObjectMethods };
