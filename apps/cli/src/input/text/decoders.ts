import { isAscii, isUtf8, transcode } from "node:buffer";
import { iconv } from "../parsers.ts";
import { isUtf8Name } from "./encodings.ts";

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
  const unitBytes = Number(/^utf-?(16|32)/i.exec(encoding)?.[1] ?? 8) / 8;
  let total = 0;
  return (chunk) => {
    total += chunk.length;
    const text = chunk.length === 0 ? (decoder.end() ?? "") : decoder.write(Buffer.from(chunk));
    if (unitBytes > 1) return { text, isBroken: chunk.length === 0 && total % unitBytes !== 0 };
    // iconv-lite never throws: it puts U+FFFD for bytes that the code page lacks.
    const fault = text.indexOf("\ufffd");
    return fault < 0 ? { text, isBroken: false } : { text: text.slice(0, fault), isBroken: true };
  };
}
