import { isAscii, isUtf8, transcode } from "node:buffer";
import { iconv } from "../parsers.ts";
import { encode, isUtf8Name } from "./encodings.ts";

/** What a chunk decodes to. If it is broken, `text` is what came before the fault. */
export interface Decoded {
  readonly text: string;
  readonly isBroken: boolean;
}

/** Decodes a stream chunk by chunk; an empty chunk is the end. */
export type Decoder = (chunk: Buffer) => Decoded;

export function decoderFor(encoding: string): Decoder {
  return isUtf8Name(encoding) ? utf8Decoder() : legacyDecoder(encoding);
}

/** The length of the bytes without a last UTF-8 character that the next read must complete. */
export function completeLength(bytes: Buffer): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < Math.clz32(~byte << 24) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function utf8Decoder(): Decoder {
  let held = Buffer.alloc(0);
  return (chunk) => {
    const joined = held.length === 0 ? chunk : Buffer.concat([held, chunk]);
    const bytes = chunk.length === 0 ? joined : joined.subarray(0, completeLength(joined));
    held = Buffer.from(joined.subarray(bytes.length));
    if (isAscii(bytes)) return { text: bytes.toString("latin1"), isBroken: false };
    // By way of UTF-16 takes half the time of V8's own decoder.
    if (isUtf8(bytes)) return { text: transcode(bytes, "utf8", "utf16le").toString("utf16le"), isBroken: false };
    const mended = Buffer.from(bytes.toString());
    const fault = mended.findIndex((byte, at) => byte !== bytes[at]);
    return { text: bytes.toString("utf8", 0, completeLength(bytes.subarray(0, fault))), isBroken: true };
  };
}

function legacyDecoder(encoding: string): Decoder {
  const decoder = iconv().getDecoder(encoding, { stripBOM: false });
  const unitBytes = encode("a", encoding).length;
  const countWritten = replacementCounter(encoding);
  let [total, written, held] = [0, 0, ""];
  return (chunk) => {
    const isEnd = chunk.length === 0;
    total += chunk.length;
    written += countWritten(chunk);
    const all = held + (isEnd ? (decoder.end() ?? "") : decoder.write(Buffer.from(chunk)));
    held = !isEnd && /[\ud800-\udbff]/.test(all.slice(-1)) ? all.slice(-1) : "";
    const text = all.slice(0, all.length - held.length);
    // iconv-lite never throws: it lets half a surrogate pair pass, and puts U+FFFD for other faults.
    for (const { 0: character, index } of text.matchAll(/[\p{Surrogate}\ufffd]/gu)) {
      if (character !== "\ufffd" || --written < 0) return { text: text.slice(0, index), isBroken: true };
    }
    return { text, isBroken: isEnd && total % unitBytes !== 0 };
  };
}

/** Counts the U+FFFD that are really in the bytes, in an encoding that can hold one. */
function replacementCounter(encoding: string): (chunk: Buffer) => number {
  const bytes = encode("\ufffd", encoding);
  if (bytes.length === 1) return () => 0;
  // A name such as utf-16 leaves the byte order open.
  const forms = [bytes.toString("latin1"), Buffer.from(bytes).reverse().toString("latin1")];
  let tail = "";
  return (chunk) => {
    const text = tail + chunk.toString("latin1");
    tail = text.slice(1 - bytes.length);
    return forms.reduce((count, form) => count + text.split(form).length - 1, 0);
  };
}
