import { alreadyRead, claim } from "../../sources/one-shot.ts";
import { CLOSING_GRACE } from "./closing.ts";
import { ignore } from "./promised.ts";
import { type AsyncReader, INTERRUPT } from "./reader.ts";
import { endsWithin } from "./timing.ts";

// A stream's own async iterator cannot be closed while it waits for data, so these readers close the stream itself.

interface NodeStream extends AsyncIterable<unknown> {
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
  readonly method?: unknown;
  on(name: "error", listener: () => void): unknown;
  destroy(): unknown;
}

/** How to open `value`, if it is a stream. */
export function streamOpenerOf(value: object): (() => AsyncReader) | undefined {
  if (typeof (value as ReadableStream).getReader === "function") return () => readWebStream(value as ReadableStream);
  if (!(Symbol.asyncIterator in value && "readableEnded" in value && "destroy" in value)) return undefined;
  const stream = value as NodeStream;
  // A stream that fails before its turn would end the process. It keeps the error, and its first read throws that.
  stream.on("error", ignore);
  return () => readNodeStream(stream);
}

function readWebStream(stream: ReadableStream): AsyncReader {
  claim(stream);
  const reader = stream.getReader();
  let isReading = false;
  let isLocked = true;
  const unlock = (): void => {
    isLocked = false;
    reader.releaseLock();
  };
  return {
    next: async () => {
      let isOpen = false;
      isReading = true;
      try {
        const next = await reader.read();
        isOpen = !next.done;
        return next as IteratorResult<unknown>;
      } finally {
        isReading = false;
        if (!isOpen) unlock();
      }
    },
    [INTERRUPT]: ({ reason, deadline }) => {
      if (!isLocked) return undefined;
      const cancelling = reader.cancel(reason);
      // `closed` rejects if the stream had failed already, past the values that were wanted.
      const closing = reader.closed.then(() => cancelling, ignore).finally(unlock);
      cancelling.catch(ignore);
      // A source that is in the middle of a pull may not answer `cancel` until that ends.
      return Promise.race([isReading ? endsWithin(CLOSING_GRACE, closing) : closing, deadline]);
    },
  };
}

/** A client's response has no method. In HTTP/2 a request's socket is read-only, and is not destroyed with it. */
function isServerRequest(stream: NodeStream): boolean {
  return typeof stream.method === "string" && "rawTrailers" in stream;
}

function readNodeStream(stream: NodeStream): AsyncReader {
  if (stream.readableEnded) throw alreadyRead();
  claim(stream);
  const iterator = stream[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    [INTERRUPT]: () => {
      // As Node's own iterator does: destroying a request that still has its socket would leave no way to reply.
      if (isServerRequest(stream) && !stream.destroyed) Reflect.set(stream, "socket", null);
      stream.destroy();
      // Not waited for: a file stream closes only after its pending read, which on a pipe may never end.
      iterator.return?.().catch(ignore);
    },
  };
}
