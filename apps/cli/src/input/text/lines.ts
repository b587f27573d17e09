import { locate } from "../../errors/errors.ts";
import type { Batch } from "../batch.ts";
import { exceeds, tooLong } from "../options.ts";

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Turns CRLF and CR into LF. A CR ends its line at once, so a slow pipe is not held back to see if an LF follows. */
export function* unifyLineEnds(chunks: Iterable<string>): Generator<string> {
  let afterReturn = false;
  for (const chunk of chunks) {
    const text: string = afterReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    afterReturn = text.endsWith("\r");
    yield text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }
}

/** The lines of text whose line ends are LF. */
export function* splitLines(chunks: Iterable<string>, file: string, maxRecord: number): Generator<Batch<string>> {
  let line = 1;
  let unfinished = "";
  let unfinishedBytes = 0;
  const batch = (items: string[]): Batch<string> => {
    const first = line;
    line += items.length;
    return { file, items, lineOf: (index) => first + index };
  };
  try {
    for (const chunk of chunks) {
      const lines = chunk.split("\n");
      const tail = lines.pop() as string;
      if (lines.length > 0) {
        lines[0] = unfinished + lines[0];
        const mayExceed = unfinishedBytes + chunk.length * 3 > maxRecord;
        const tooLongAt = mayExceed ? lines.findIndex((text) => exceeds(text, maxRecord)) : -1;
        yield batch(tooLongAt < 0 ? lines : lines.slice(0, tooLongAt));
        if (tooLongAt >= 0) throw tooLong("this line", maxRecord, { file, line });
        unfinished = "";
        unfinishedBytes = 0;
      }
      unfinished += tail;
      unfinishedBytes += Buffer.byteLength(tail);
      if (unfinishedBytes > maxRecord) throw tooLong("this line", maxRecord, { file, line });
    }
  } catch (error) {
    throw locate(error, { file, line });
  }
  if (unfinished !== "") yield batch([unfinished]);
}
