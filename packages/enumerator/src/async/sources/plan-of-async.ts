import { brief, isObject } from "@blockwise/values/internal";
import { type Plan, sizeOf } from "../../engine/plan.ts";
import { openOnce } from "../../sources/one-shot.ts";
import { PLAN, planOfHost } from "../../sources/protocol.ts";
import { abandon } from "./closing.ts";
import { type AsyncOrigin, asyncOrigin } from "./origin.ts";
import type { AsyncReader } from "./reader.ts";
import { isReadline, listenNow } from "./readline.ts";
import { streamOpenerOf } from "./streams.ts";

type Opening = Pick<AsyncOrigin, "open" | "discard">;

/** How to open `value`, if it is a stream or an async iterable. */
export function openingOf(value: unknown): Opening | undefined {
  if (!isObject(value)) return undefined;
  const openStream = streamOpenerOf(value);
  if (openStream) return discardable(openStream);
  if (!(Symbol.asyncIterator in value)) return undefined;
  if (isReadline(value)) return { open: listenNow(value) };
  return { open: () => openOnce((value as AsyncIterable<unknown>)[Symbol.asyncIterator], value) };
}

function discardable(openStream: () => AsyncReader): Opening {
  let isTaken = false;
  const open = (): AsyncReader => {
    isTaken = true;
    return openStream();
  };
  const discard = (): void => {
    try {
      if (!isTaken) abandon(open());
    } catch {
      // A stream that cannot be opened is being read by someone else, who will close it.
    }
  };
  return { open, discard };
}

export function planOfAsync(value: unknown, signal?: AbortSignal): Plan | undefined {
  const opening = openingOf(value);
  if (!opening) return undefined;
  const inner = PLAN in (value as object) ? planOfHost(value as object) : undefined;
  if (inner && !signal) return inner;
  return asyncOrigin({ ...opening, signal, inner, size: () => inner && sizeOf(inner), describe: () => brief(value) });
}
