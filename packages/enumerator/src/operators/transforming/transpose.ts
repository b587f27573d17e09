import { badArgument, badType } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { elementsOf } from "../../sources/protocol.ts";
import { type Held, holdingAll } from "../holding.ts";
import { transformer } from "../host.ts";
import type { Kind, Of, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import type { Nested } from "./flatten.ts";

export interface TransposeMethods<K extends Kind> {
  /**
   * The columns of rows that are all of one length, each as an array.
   * @ruby transpose
   * @example
   * from([[1, 2], [3, 4], [5, 6]]).transpose(); // => [[1, 3, 5], [2, 4, 6]]
   */
  transpose<Cell>(this: Of<Nested<Cell>>): Transformed<K, Cell[]>;
}

function transposed(rows: readonly unknown[]): unknown[] {
  let columns: unknown[][] | undefined;
  for (let at = 0; at < rows.length; at++) {
    const row = elementsOf(rows[at]);
    if (!row) throw badType("transpose", "an array", rows[at]);
    columns ??= [...row].map(() => new Array(rows.length));
    if (row.length !== columns.length) throw badArgument("transpose", `a row of ${columns.length}`, row);
    for (let column = 0; column < row.length; column++) (columns[column] as unknown[])[at] = row[column];
  }
  return columns ?? [];
}

export const transposing = operator<Held<undefined>>(holdingAll<undefined>("transpose", transposed), { about: {} });

const runTranspose = transformer(transposing);

function transpose(this: Host): unknown {
  return runTranspose(this);
}

export const TransposeMethods = { transpose };
