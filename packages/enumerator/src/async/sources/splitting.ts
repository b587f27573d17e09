import { badArgument, tagOf } from "@blockwise/values/internal";
import { type Many, operator } from "../../engine/operator.ts";
import { planOfGenerator } from "../../sources/generated.ts";

const BYTE_ORDER_MARK = "\uFEFF";

export type Chunk = string | ArrayBufferView | ArrayBuffer;

interface Splitting {
  /** For chunks that begin and end between characters: a decoder that never streams is faster, but only at ASCII. */
  readonly wholeDecoder: TextDecoder;
  readonly decoder: TextDecoder;
  readonly limit: number;
  /** The line that has begun and not ended. */
  rest: string;
  /** The last chunk ended a line with CR, so an LF that comes next is part of that line end. */
  afterCR: boolean;
  /** `decoder` may hold the first bytes of a character. */
  isMidCharacter: boolean;
  wasAscii: boolean;
  count: number;
  hasBegun: boolean;
}

export function isChunk(value: unknown): value is Chunk {
  return typeof value === "string" || ArrayBuffer.isView(value) || /^(Shared)?ArrayBuffer$/.test(tagOf(value));
}

function decode(state: Splitting, chunk: ArrayBufferView | ArrayBuffer): string {
  if (chunk.byteLength === 0) return "";
  const bytes = ArrayBuffer.isView(chunk)
    ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    : new Uint8Array(chunk);
  const beginsWhole = !state.isMidCharacter;
  state.isMidCharacter = (bytes[bytes.length - 1] as number) >= 0x80;
  const text =
    state.wasAscii && beginsWhole && !state.isMidCharacter
      ? state.wholeDecoder.decode(bytes)
      : state.decoder.decode(bytes, { stream: true });
  state.wasAscii = text.length === bytes.length;
  return text;
}

/** A slice of a string keeps the whole of it alive. Slicing a concatenation makes the engine copy the text first. */
function detached(line: string): string {
  return ` ${line}`.slice(1);
}

function split(state: Splitting, chunk: unknown): Many {
  if (!isChunk(chunk)) throw badArgument("lines", "chunks of bytes or text", chunk);
  const text = typeof chunk === "string" ? chunk : decode(state, chunk);
  if (text === "") return [];
  const skipsFirst = state.hasBegun ? state.afterCR && text[0] === "\n" : text[0] === BYTE_ORDER_MARK;
  state.hasBegun = true;
  const found = text.slice(skipsFirst ? 1 : 0).split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  state.afterCR = text.endsWith("\r");
  found[0] = state.rest + found[0];
  const tooLong = found.findIndex((line) => line.length > state.limit);
  if (tooLong >= 0) return refuse(state, found.slice(0, tooLong).map(detached));
  state.rest = found.pop() as string;
  state.count += found.length;
  return found.map(detached);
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

/** Turns chunks into lines. Its argument is the most characters that a line may have. */
export const splitting = operator<Splitting, number>({
  name: "lines",
  start: (limit) => ({
    wholeDecoder: new TextDecoder("utf-8", { ignoreBOM: true }),
    decoder: new TextDecoder("utf-8", { ignoreBOM: true }),
    limit,
    rest: "",
    afterCR: false,
    isMidCharacter: false,
    wasAscii: true,
    count: 0,
    hasBegun: false,
  }),
  emit: split,
  spreads: true,
  flush: ({ rest, decoder }) => [detached(rest + decoder.decode())].filter(Boolean),
  about: { args: () => [] },
});
