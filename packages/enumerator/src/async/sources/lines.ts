import { badArgument, requireLimit, requireOptions } from "@blockwise/values/internal";
import { type Many, operator } from "../../engine/operator.ts";
import { Step } from "../../engine/plan.ts";
import { planOfGenerator } from "../../sources/generated.ts";
import { AsyncEnumerator } from "../async-enumerator.ts";
import { type AsyncSource, requireAsyncPlan } from "./from-async.ts";
import { requireSignal, type SignalOption } from "./signal-option.ts";

const LINE_LIMIT = 64 * 2 ** 20;
const BYTE_ORDER_MARK = "\uFEFF";

type Chunk = string | ArrayBufferView | ArrayBuffer;

export interface LinesOptions extends SignalOption {
  /** The most characters that a line may have; a longer one is an error. The default is 64 × 2²⁰. */
  readonly limit?: number;
}

interface Splitting {
  readonly decoder: TextDecoder;
  readonly limit: number;
  /** The line that has begun and not ended. */
  rest: string;
  /** The last chunk ended a line with CR, so an LF that comes next is part of that line end. */
  afterCR: boolean;
  count: number;
  hasBegun: boolean;
}

function isChunk(value: unknown): value is Chunk {
  return typeof value === "string" || ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

function split(state: Splitting, chunk: unknown): Many {
  if (!isChunk(chunk)) throw badArgument("lines", "chunks of bytes or text", chunk);
  const text = typeof chunk === "string" ? chunk : state.decoder.decode(chunk as Uint8Array, { stream: true });
  if (text === "") return [];
  const skipsFirst = state.hasBegun ? state.afterCR && text[0] === "\n" : text[0] === BYTE_ORDER_MARK;
  state.hasBegun = true;
  const found = text.slice(skipsFirst ? 1 : 0).split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  state.afterCR = text.endsWith("\r");
  found[0] = state.rest + found[0];
  const tooLong = found.findIndex((line) => line.length > state.limit);
  if (tooLong >= 0) return refuse(state, found.slice(0, tooLong));
  state.rest = found.pop() as string;
  state.count += found.length;
  return found;
}

/** The lines before one that is too long, and then the error. */
function refuse({ count, limit }: Splitting, before: string[]): Many {
  return planOfGenerator(function* () {
    yield* before;
    throw new RangeError(
      `lines: line ${count + before.length + 1} has over ${limit} characters; raise limit to read it`,
    );
  });
}

const splitting = operator<Splitting, number>({
  name: "lines",
  start: (limit) => ({
    decoder: new TextDecoder("utf-8", { ignoreBOM: true }),
    limit,
    rest: "",
    afterCR: false,
    count: 0,
    hasBegun: false,
  }),
  emit: split,
  spreads: true,
  flush: ({ rest, decoder }) => [rest + decoder.decode()].filter(Boolean),
  about: { args: () => [] },
});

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
