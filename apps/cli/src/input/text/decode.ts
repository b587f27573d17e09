import { isAscii, isUtf8 } from "node:buffer";
import { InputError } from "../../errors/errors.ts";
import type { Source } from "../source.ts";
import { guessCodePage } from "./code-pages.ts";
import { completeLength, type Decoder, decoderFor } from "./decoders.ts";
import { isTooShortToTell, markedEncoding, unmarkedUtf16 } from "./encodings.ts";

const END: Buffer = Buffer.alloc(0);

/** The text of a source as it arrives, without a byte-order mark. Its errors have no place: the caller counts lines. */
export function* decode(source: Source, stated: string | undefined): Generator<string> {
  const chunks = source.chunks();
  const next = (): Buffer => chunks.next().value ?? END;
  const extend = (start: Buffer, wantsMore: (bytes: Buffer) => boolean): Buffer => {
    let bytes = start;
    for (let length = 0; length < bytes.length && wantsMore(bytes); ) {
      length = bytes.length;
      bytes = Buffer.concat([Buffer.from(bytes), next()]);
    }
    return bytes;
  };
  try {
    let chunk = extend(next(), (bytes) => bytes[0] !== 0x0a && isTooShortToTell(bytes));
    const mark = markedEncoding(chunk);
    if (mark) chunk = chunk.length > mark.length ? chunk.subarray(mark.length) : next();
    let encoding = mark?.name ?? stated ?? unmarkedUtf16(chunk);
    if (encoding === undefined) {
      // ASCII reads the same in every encoding that is left, so the choice waits for the first other byte.
      for (; chunk.length > 0 && isAscii(chunk); chunk = next()) yield chunk.toString("latin1");
      chunk = extend(chunk, (bytes) => isAscii(bytes.subarray(0, completeLength(bytes))));
      encoding = chooseEncoding(chunk, source);
    }
    source.findings.encoding = encoding;
    yield* decodeRest(chunk, next, decoderFor(encoding), encoding);
  } finally {
    chunks.return(undefined);
  }
}

function* decodeRest(first: Buffer, next: () => Buffer, decoder: Decoder, encoding: string): Generator<string> {
  for (let chunk = first; ; chunk = next()) {
    const { text, isBroken } = decoder(chunk);
    if (text !== "") yield text;
    if (isBroken) {
      throw new InputError(
        `this line is not valid ${encoding}; name the encoding with --encoding (latin1 reads any bytes)`,
      );
    }
    if (chunk.length === 0) return;
  }
}

function chooseEncoding(sample: Buffer, source: Source): string {
  const complete = sample.subarray(0, completeLength(sample));
  if (sample.length === 0 || (isUtf8(complete) && !isAscii(complete)) || isDamagedUtf8(sample)) return "utf-8";
  const encoding = guessCodePage(sample);
  source.note(`not UTF-8, so read as ${encoding}; if that is wrong, use --encoding`);
  return encoding;
}

/** Taking UTF-8 with a stray byte for a code page would garble every sound character in it. */
function isDamagedUtf8(sample: Buffer): boolean {
  const beyondAscii = sample.toString().match(/\P{ASCII}/gu) ?? [];
  return beyondAscii.filter((character) => character === "\ufffd").length * 2 <= beyondAscii.length;
}
