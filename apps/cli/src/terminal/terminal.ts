import { format } from "node:util";
import { terminalStream, writeAll } from "./descriptors.ts";
import { escapeCell, escapeText } from "./escape.ts";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 } as const;
export type Style = keyof typeof STYLES;

const BUFFER_LENGTH = 64 * 1024;
const LONGEST_HOLD_MS = 50;
const ERASE_LINE = "\r\x1b[K";

/** Standard output and standard error, wherever they lead. Writes are synchronous, so a slow reader slows the chain. */
export class Terminal {
  readonly #screen = terminalStream(1);
  readonly #errorScreen = terminalStream(2);
  readonly #isCapable = process.env.TERM !== "dumb";
  #buffer = "";
  #flushedAt = 0;
  #willFlush = false;
  #hasStatus = false;

  /** Whether standard output is a terminal. */
  readonly isTerminal: boolean = this.#screen !== undefined;
  readonly hasColour: boolean = this.isTerminal && this.#isCapable && !process.env.NO_COLOR;

  /** The terminal's width; 80 for a pipe or a file. */
  get columns(): number {
    return this.#screen?.columns || 80;
  }

  paint(style: Style, text: string): string {
    return this.hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  /** Writes text as it is, colours included: any data in it must be escaped already. */
  write(text: string): void {
    this.#buffer += text;
    const isDue = this.#buffer.length >= BUFFER_LENGTH || Date.now() - this.#flushedAt > LONGEST_HOLD_MS;
    if (isDue || this.isTerminal) this.flush();
    else if (!this.#willFlush) this.#flushWhenIdle();
  }

  /** As `write`, with a line end. */
  line(text = ""): void {
    this.write(`${text}\n`);
  }

  /** Writes data: exactly to a pipe or a file, and with control characters spelt out to a terminal. */
  data(text: string): void {
    this.write(this.isTerminal ? escapeText(text) : text);
  }

  /** Sends what is buffered. If nobody reads any more, the run is over. */
  flush(): void {
    this.status("");
    const text = this.#buffer;
    if (text === "") return;
    this.#buffer = "";
    this.#flushedAt = Date.now();
    if (this.#screen) this.#screen.write(text);
    else if (!writeAll(1, text)) process.exit(0);
  }

  /** Tells the user something on standard error. */
  note(message: string): void {
    this.flush();
    this.#writeError(`blockwise: ${escapeText(message)}\n`);
  }

  /** Shows one passing line on standard error, if that is a terminal. Empty text takes it away. */
  status(text: string): void {
    if (!this.#errorScreen || !this.#isCapable || (text === "" && !this.#hasStatus)) return;
    this.#hasStatus = text !== "";
    this.#writeError(ERASE_LINE + escapeCell(text).slice(0, (this.#errorScreen.columns || 80) - 1));
  }

  /** Sends `console.log` through here, so that it keeps its place in the output, is escaped, and stops with the pipe. */
  captureConsole(): void {
    console.log = console.info = (...values: unknown[]): void => this.data(`${format(...values)}\n`);
    console.error = console.warn = (...values: unknown[]): void => {
      this.flush();
      this.#writeError(`${escapeText(format(...values))}\n`);
    };
  }

  #writeError(text: string): void {
    if (this.#errorScreen) this.#errorScreen.write(text);
    else writeAll(2, text);
  }

  #flushWhenIdle(): void {
    this.#willFlush = true;
    setImmediate(() => {
      this.#willFlush = false;
      this.flush();
    });
  }
}
