import { basename } from "node:path";
import type { Terminal } from "../terminal/terminal.ts";
import type { Listener } from "./source.ts";

const QUIET_MS = 500;
const REDRAW_MS = 100;

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(0);

/** Keeps the terminal up to date while sources are read: output before a wait, and progress through a long read. */
export function reportTo(terminal: Terminal): Listener {
  let drawAt: number | undefined;
  return {
    waiting: () => terminal.flush(),
    note: (message) => terminal.note(message),
    finished: () => terminal.status(""),
    advanced(name, done, size) {
      const now = Date.now();
      drawAt ??= now + QUIET_MS;
      if (now < drawAt || done >= size) return;
      drawAt = now + REDRAW_MS;
      terminal.status(`${Math.floor((100 * done) / size)}% of ${megabytes(size)} MB  ${basename(name)}`);
    },
  };
}
