import { badArgument } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { elementsOf } from "../../sources/protocol.ts";
import { collectArray } from "../converting/to-array.ts";
import { folder } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { flattened } from "../transforming/flatten.ts";

export interface JoinMethods<K extends Kind> {
  /**
   * The elements as one string with `separator` between them; nil is empty, and nested arrays are joined alike.
   * @ruby Array#join
   * @example
   * range(1, 3).join("-"); // => "1-2-3"
   */
  join(separator?: string): Result<K, string>;
}

/** As Ruby does, joins what nested arrays hold too, however deep they go. An empty one stands as an empty string. */
function joined(values: readonly unknown[], separator: string): string {
  const parts = flattened(values, -1, (value) => {
    const nested = elementsOf(value);
    return nested?.length === 0 ? [""] : nested;
  });
  return parts.map((part) => String(part ?? "")).join(separator);
}

export const joining = operator<unknown[], string>(collectArray, {
  name: "join",
  finish: (values, separator) => (values.every(isPrintable) ? values.join(separator) : joined(values, separator)),
});

/** Whether the native `join` writes it as Ruby would. */
function isPrintable(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number";
}

const runJoin = folder(joining);

function join(this: Host, separator: unknown = ""): unknown {
  if (typeof separator !== "string") throw badArgument("join", "a string", separator);
  return runJoin(this, undefined, separator);
}

export const JoinMethods = { join };
