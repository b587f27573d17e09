import { alreadyRead, claim } from "../../sources/one-shot.ts";
import type { AsyncReader } from "./reader.ts";

interface Readline extends AsyncIterable<unknown> {
  readonly closed?: boolean;
  listenerCount(name: "line"): number;
}

export function isReadline(value: object): value is Readline {
  return "question" in value && "setPrompt" in value && "listenerCount" in value;
}

/** Node's readline reads from birth and keeps lines only once it has an iterator, so that is made before its turn. */
export function listenNow(readline: Readline): () => AsyncReader {
  const listeners = readline.listenerCount("line");
  const iterator = readline[Symbol.asyncIterator]();
  // An iterator that begins to listen after the close would never end.
  const isTooLate = readline.closed === true && readline.listenerCount("line") > listeners;
  return () => {
    if (isTooLate) throw alreadyRead();
    claim(iterator);
    return iterator;
  };
}
