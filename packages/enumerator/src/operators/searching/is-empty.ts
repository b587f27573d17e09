import { operator } from "../../engine/operator.ts";
import { folder } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { note, type Search, searching } from "./search.ts";

export interface IsEmptyMethods<K extends Kind> {
  /**
   * Whether there is no element; at most one is read.
   * @ruby empty?
   * @example
   * range(1).lazy().select((n) => n > 9).isEmpty(); // => false
   */
  isEmpty(): Result<K, boolean>;
}

export const findingNothing = operator<Search>(searching, {
  name: "isEmpty",
  keep: note,
  finish: (state) => !state.isFound,
  whole: (items) => items.length === 0,
});

const runIsEmpty = folder(findingNothing);

function isEmpty(this: Host): unknown {
  return runIsEmpty(this);
}

export const IsEmptyMethods = { isEmpty };
