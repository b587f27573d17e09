import { tagOf } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { elementsOf } from "../../sources/protocol.ts";
import { sameSize, stepOn, transformer } from "../host.ts";
import { eachOf } from "../iterating/each.ts";
import type { ElementOf, Kind, Readable, Result, Transformed } from "../kinds.ts";
import { FORM, type Host, type Reader } from "../protocol.ts";
import { closeReaders, type Operands, operandsOf, plansOf, sourcesOf } from "./operands.ts";

type Row<T, Others extends readonly unknown[]> = [T, ...{ [N in keyof Others]: ElementOf<Others[N]> | undefined }];

export interface ZipMethods<T, K extends Kind> {
  /**
   * Each element in a tuple with those at the same place in the other sources, or nil where they have run out.
   * @ruby zip
   * @example
   * from(["a", "b"]).zip(range(1), [true]); // => [["a", 1, true], ["b", 2, nil]]
   */
  zip<Others extends Readable<K>[]>(...others: Others): Transformed<K, Row<T, Others>>;
  zip<Others extends Readable<K>[]>(...args: [...Others, (row: Row<T, Others>) => unknown]): Result<K, undefined>;
}

export const zipping = operator<Reader[], Operands>({
  name: "zip",
  start: ({ plans, form }) => plans.map(form.reader),
  emit: (readers, value) => {
    const row = [value];
    for (const reader of readers) row.push(reader.read());
    return row;
  },
  close: closeReaders,
  about: { size: sameSize, reads: plansOf, args: sourcesOf },
});

/** The common case, in which V8 can see through the pair and need not allocate it. */
export const zippingArray = operator<{ readonly other: readonly unknown[]; at: number }, readonly unknown[]>({
  name: "zip",
  start: (other) => ({ other, at: 0 }),
  emit: (state, value) => [value, state.other[state.at++]],
  about: { size: sameSize },
});

const runZipArray = transformer(zippingArray);

function zip(this: Host, ...sources: unknown[]): unknown {
  const form = this[FORM];
  const last = sources[sources.length - 1];
  const block = typeof last === "function" && !isGeneratorFunction(last) ? (sources.pop() as Block) : undefined;
  const other = sources.length === 1 ? elementsOf(sources[0]) : undefined;
  if (other && !block && !form.isAsync) return runZipArray(this, undefined, other);
  const rows = form.afterReading(
    other
      ? stepOn(this, zippingArray, undefined, other)
      : stepOn(this, zipping, undefined, operandsOf(this, "zip", sources)),
  );
  return block ? eachOf(this, rows, block) : form.transform(rows);
}

/** Taken for the block, one would be called for each row and never run. */
function isGeneratorFunction(value: unknown): boolean {
  return tagOf(value).endsWith("GeneratorFunction");
}

export const ZipMethods = { zip };
