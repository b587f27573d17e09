import { type Block, operator } from "../../engine/operator.ts";
import type { Plan } from "../../engine/plan.ts";
import { requirePlan, sameSize, stepOn } from "../host.ts";
import { eachOf } from "../iterating/each.ts";
import type { ElementOf, Kind, Readable, Result, Transformed } from "../kinds.ts";
import { FORM, type Form, type Host, type Reader } from "../protocol.ts";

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

interface Zipped {
  readonly sources: readonly unknown[];
  readonly plans: readonly Plan[];
  readonly form: Form;
}

const zipping = operator<Reader[], Zipped>({
  name: "zip",
  start: ({ plans, form }) => plans.map(form.reader),
  emit: (readers, value) => {
    const row = [value];
    for (const reader of readers) row.push(reader.read());
    return row;
  },
  close: closeAll,
  size: sameSize,
  reads: ({ plans }) => plans,
  args: ({ sources }) => sources,
});

/** All of them even if one fails; async readers give promises, which the run awaits. */
function closeAll([reader, ...others]: Reader[]): unknown[] {
  const closings: unknown[] = [];
  try {
    closings.push(reader?.close());
  } finally {
    if (others.length > 0) closings.push(...closeAll(others));
  }
  return closings;
}

/** The common case, in which V8 can see through the pair and need not allocate it. */
const zippingArray = operator<{ readonly other: readonly unknown[]; at: number }, readonly unknown[]>({
  name: "zip",
  start: (other) => ({ other, at: 0 }),
  emit: (state, value) => [value, state.other[state.at++]],
  size: sameSize,
});

function zip(this: Host, ...sources: unknown[]): unknown {
  const form = this[FORM];
  const block = typeof sources.at(-1) === "function" ? (sources.pop() as Block) : undefined;
  const rows = form.afterReading(
    sources.length === 1 && Array.isArray(sources[0])
      ? stepOn(this, zippingArray, undefined, sources[0])
      : stepOn(this, zipping, undefined, {
          sources,
          plans: sources.map((each) => requirePlan(this, "zip", each)),
          form,
        }),
  );
  return block ? eachOf(this, rows, block) : form.transform(rows);
}

export const ZipMethods = { zip };
