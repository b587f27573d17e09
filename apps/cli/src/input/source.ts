import { closeSync, fstatSync, openSync, statSync } from "node:fs";
import { InputError } from "../errors/errors.ts";
import { APART, readSome } from "../terminal/descriptors.ts";
import type { Dialect } from "./csv/dialect.ts";
import type { InputFormat } from "./options.ts";

const CHUNK_BYTES = 64 * 1024;
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  EISDIR: "is a directory, not a file",
  EACCES: "permission denied",
};

/** Whom a source keeps informed. */
export interface Listener {
  /** The next read may wait for another program. */
  waiting(): void;
  /** So many bytes of a regular file have been read. */
  advanced(name: string, done: number, size: number): void;
  finished(): void;
  note(message: string): void;
}

/** What the readers have decided about a source. */
interface Findings {
  format?: InputFormat;
  encoding?: string;
  dialect?: Dialect;
  /** The line on which the table starts. */
  line?: number;
  columns?: readonly string[];
}

/** A file, or standard input for the path `-`. Nothing is opened until it is read. */
export class Source {
  readonly path: string;
  readonly name: string;
  /** How many bytes the latest pass has read. */
  offset = 0;
  readonly findings: Findings = {};
  readonly #listener: Listener | undefined;
  readonly #noted = new Set<string>();
  #wasOpened = false;

  constructor(path: string, listener?: Listener) {
    this.path = path;
    this.name = path === "-" ? "stdin" : path;
    this.#listener = listener;
  }

  /** False for standard input, pipes and devices, whose bytes pass once. */
  get isRereadable(): boolean {
    return this.path !== "-" && this.#attempt(() => statSync(this.path, APART)).isFile();
  }

  /** Tells the user of a guess, once however often the file is read. */
  note(message: string): void {
    if (!this.#noted.has(message)) this.#listener?.note(`${this.name}: ${message}`);
    this.#noted.add(message);
  }

  /** The bytes as they arrive. Each chunk is overwritten by the next. */
  *chunks(): Generator<Buffer> {
    if (this.#wasOpened && !this.isRereadable) {
      const cure = "name a file instead, or keep what it holds with toArray()";
      throw new InputError(`can be read only once: ${cure}`, { file: this.name });
    }
    this.#wasOpened = true;
    if (!this.isRereadable) this.#listener?.waiting(); // Even opening a named pipe waits.
    const descriptor = this.path === "-" ? 0 : this.#attempt(() => openSync(this.path, "r"));
    try {
      const stats = this.#attempt(() => fstatSync(descriptor, APART));
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      for (let done = 0; ; ) {
        if (stats.isFile()) this.#listener?.advanced(this.name, done, Number(stats.size));
        else this.#listener?.waiting();
        const length = this.#attempt(() => readSome(descriptor, buffer));
        if (length === 0) return;
        done += length;
        this.offset = done;
        yield buffer.subarray(0, length);
      }
    } finally {
      if (descriptor !== 0) closeSync(descriptor);
      this.#listener?.finished();
    }
  }

  #attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      throw new InputError(REASONS[code] ?? message, { file: this.name });
    }
  }
}
