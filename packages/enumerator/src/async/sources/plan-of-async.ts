import { brief, isObject } from "@blockwise/values/internal";
import { PLAN, planOfHost } from "../../collections/protocol.ts";
import type { Plan } from "../../engine/plan.ts";
import { fresh } from "../../sources/one-shot.ts";
import { type AsyncReader, asyncOrigin } from "../reader.ts";
import { isNodeStream, isWebStream, readNodeStream, readWebStream } from "./streams.ts";

/** How to open `value`, if it is a stream or an async iterable. */
export function openerOf(value: unknown): (() => AsyncReader) | undefined {
  if (!isObject(value)) return undefined;
  if (isWebStream(value)) return () => readWebStream(value);
  if (isNodeStream(value)) return () => readNodeStream(value);
  if (!(Symbol.asyncIterator in value)) return undefined;
  const source = { iterable: value as AsyncIterable<unknown> };
  return () => fresh(source, source.iterable[Symbol.asyncIterator]());
}

export function planOfAsync(value: unknown, signal?: AbortSignal): Plan | undefined {
  const open = openerOf(value);
  if (open && !signal && PLAN in (value as object)) return planOfHost(value as object);
  return open && asyncOrigin({ open, signal, describe: () => brief(value) });
}
