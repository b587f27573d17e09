import { closeAll } from "@blockwise/control/internal";
import { badType } from "@blockwise/values/internal";
import type { Plan } from "../../engine/plan.ts";
import { requirePlan } from "../host.ts";
import type { Kind, Readable } from "../kinds.ts";
import { FORM, type Form, type Host, type Reader } from "../protocol.ts";

/** What `concat` and the set operations take. */
export type Operand<K extends Kind> = Readable<K> & object;

/** The other sources that a method was given. */
export interface Operands {
  readonly sources: readonly unknown[];
  readonly plans: readonly Plan[];
  readonly form: Form;
}

export function operandsOf(host: Host, method: string, sources: readonly unknown[]): Operands {
  return { sources, plans: sources.map((source) => requirePlan(host, method, source)), form: host[FORM] };
}

/** As `operandsOf`, for a method that has a namesake which takes a string for one element. */
export function collectionsOf(host: Host, method: string, sources: readonly unknown[]): Operands {
  const text = sources.find((source) => typeof source === "string");
  if (text !== undefined) throw badType(method, "an array", text);
  return operandsOf(host, method, sources);
}

/** Async readers give what the run is to await. */
export function closeReaders(readers: readonly Reader[]): unknown {
  return closeAll(readers, (reader) => reader.close());
}

export function plansOf({ plans }: Operands): readonly Plan[] {
  return plans;
}

export function sourcesOf({ sources }: Operands): readonly unknown[] {
  return sources;
}

export const aboutOperands = { reads: plansOf, args: sourcesOf };
