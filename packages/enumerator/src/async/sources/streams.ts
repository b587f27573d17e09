import { alreadyRead, claim } from "../../sources/one-shot.ts";
import { ignore } from "../promised.ts";
import type { AsyncReader } from "../reader.ts";

// A stream's own async iterator cannot be closed while it waits for data, so these readers close the stream itself.

interface NodeStream extends AsyncIterable<unknown> {
  readonly readableEnded?: boolean;
  destroy(): unknown;
}

export function isWebStream(value: object): value is ReadableStream {
  return typeof (value as ReadableStream).getReader === "function";
}

export function isNodeStream(value: object): value is NodeStream {
  return Symbol.asyncIterator in value && "readableEnded" in value && "destroy" in value;
}

export function readWebStream(stream: ReadableStream): AsyncReader {
  claim(stream);
  const reader = stream.getReader();
  return {
    interruptible: true,
    next: async () => {
      let isOpen = false;
      try {
        const next = await reader.read();
        isOpen = !next.done;
        return next as IteratorResult<unknown>;
      } finally {
        if (!isOpen) reader.releaseLock();
      }
    },
    return: (reason) => stream.locked && reader.cancel(reason).finally(() => reader.releaseLock()),
  };
}

export function readNodeStream(stream: NodeStream): AsyncReader {
  if (stream.readableEnded) throw alreadyRead();
  claim(stream);
  const iterator = stream[Symbol.asyncIterator]();
  return {
    interruptible: true,
    next: () => iterator.next(),
    return: () => {
      stream.destroy();
      return iterator.return?.().then(ignore, ignore);
    },
  };
}
