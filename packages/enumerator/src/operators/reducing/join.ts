import { badArgument } from "@blockwise/values/internal";
import { List } from "../../collections/list.ts";
import { operator } from "../../engine/operator.ts";
import { collectArray } from "../converting/to-array.ts";
import { fold } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface JoinMethods<K extends Kind> {
  /**
   * The elements as one string with `separator` between them; nil is empty, and nested arrays are joined alike.
   * @ruby Array#join
   * @example
   * range(1, 3).join("-"); // => "1-2-3"
   */
  join(separator?: string): Result<K, string>;
}

function joined(value: unknown, separator: string): string {
  if (value instanceof List) return joined(value.toJSON(), separator);
  return Array.isArray(value) ? value.map((part) => joined(part, separator)).join(separator) : String(value ?? "");
}

const joining = operator({
  ...collectArray,
  name: "join",
  finish: (values, _, step) => joined(values, step.arg as string),
});

function join(this: Host, separator: unknown = ""): unknown {
  if (typeof separator !== "string") throw badArgument("join", "a string", separator);
  return fold(this, joining, undefined, separator);
}

export const JoinMethods = { join };
