import { fstatSync, readSync, writeSync } from "node:fs";

/**
 * For every `stat` of what may be a pipe. A plain one leaves its result in a buffer that Node's `realpath` then
 * mistakes for its own, after which modules behind symbolic links, as pnpm installs them, fail to load.
 */
export const APART = { bigint: true } as const;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Waits for a descriptor that another program left non-blocking: Node has no synchronous poll. */
function patiently(attempt: () => number): number {
  for (let pause = 0.1; ; pause = Math.min(pause * 2, 25)) {
    try {
      return attempt();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN" && codeOf(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** Reads what has arrived, waiting for at least one byte. Zero is the end. */
export function readSome(descriptor: number, into: Buffer): number {
  try {
    return patiently(() => readSync(descriptor, into));
  } catch (error) {
    if (codeOf(error) === "EOF") return 0; // How Windows ends a pipe.
    throw error;
  }
}

/** Writes all of the text; false if the reader has gone. */
export function writeAll(descriptor: 1 | 2, text: string): boolean {
  const bytes = Buffer.from(text);
  try {
    for (let sent = 0; sent < bytes.length; ) sent += patiently(() => writeSync(descriptor, bytes, sent));
    return true;
  } catch (error) {
    if (codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET") return false;
    throw error;
  }
}

/** Node's stream for the descriptor, if it is a terminal. Making one for a pipe is slow and turns it non-blocking. */
export function terminalStream(descriptor: 1 | 2): NodeJS.WriteStream | undefined {
  if (!fstatSync(descriptor, APART).isCharacterDevice()) return undefined;
  const stream = descriptor === 1 ? process.stdout : process.stderr;
  return stream.isTTY ? stream : undefined;
}
