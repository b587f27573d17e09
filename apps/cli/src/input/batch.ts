/** The records that one read completed. Readers pass these on, so their generators resume per read, not per record. */
export interface Batch<Raw = unknown> {
  readonly file: string;
  readonly items: readonly Raw[];
  /** The line on which an item starts. */
  lineOf(index: number): number;
  /** Makes a record of an item when its turn comes, so that a bad one fails in its own place. */
  build?(index: number): unknown;
}

export function recordAt(batch: Batch, index: number): unknown {
  return batch.build ? batch.build(index) : batch.items[index];
}

/** The items that pass, each still knowing its line. */
export function filterBatch<Raw>(batch: Batch<Raw>, keep: (item: Raw) => boolean): Batch<Raw> {
  const { file, items, lineOf } = batch;
  if (items.every(keep)) return batch;
  const kept = [...items.keys()].filter((index) => keep(items[index] as Raw));
  return { file, items: kept.map((index) => items[index] as Raw), lineOf: (index) => lineOf(kept[index] as number) };
}
