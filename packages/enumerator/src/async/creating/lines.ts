import { requireLimit, requireOptions } from "@blockwise/values/internal";
import { Step } from "../../engine/plan.ts";
import { AsyncEnumerator } from "../async-enumerator.ts";
import { type Chunk, isChunk, splitting } from "../sources/splitting.ts";
import { type AsyncSource, requireAsyncPlan } from "./from-async.ts";
import { requireSignal, type SignalOption } from "./signal-option.ts";

const LINE_LIMIT = 64 * 2 ** 20;

export interface LinesOptions extends SignalOption {
  /** The most characters that a line may have; a longer one is an error. The default is 64 × 2²⁰. */
  readonly limit?: number;
}

/**
 * An async enumerator of the lines in a stream of UTF-8 bytes or of text, without their LF, CRLF or CR.
 * @ruby each_line
 * @example
 * await lines(new Blob(["one\r\ntwo\n"]).stream()).toArray(); // => ["one", "two"]
 */
export function lines(
  stream: Chunk | AsyncSource<Chunk> | (() => AsyncSource<Chunk>),
  options?: LinesOptions,
): AsyncEnumerator<string> {
  const given = requireOptions("lines", options, "signal", "limit");
  const { limit = LINE_LIMIT } = given;
  requireLimit("lines' limit", limit, 1);
  const chunks = requireAsyncPlan("lines", isChunk(stream) ? [stream] : stream, requireSignal("lines", given));
  return new AsyncEnumerator(new Step(chunks, splitting, undefined, limit, stream));
}
