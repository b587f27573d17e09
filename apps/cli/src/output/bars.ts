import { CommandError, shorten } from "../errors/errors.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { fit, widthOf } from "../terminal/width.ts";
import { display } from "./display.ts";
import { toJson } from "./json.ts";
import { isRecord, type Printer, type Shape } from "./shape.ts";

const EIGHTHS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];

interface Bar {
  readonly label: string;
  readonly figure: string;
  readonly value: number;
}

/** Draws a Hash of numbers, or pairs such as its `maxBy` and `sortBy` give. */
export function barsPrinter({ kind }: Shape, terminal: Terminal): Printer {
  const bars: Bar[] = [];
  return {
    add(element) {
      for (const pair of kind === "single" && isRecord(element) ? Object.entries(element) : [element])
        bars.push(toBar(pair));
    },
    end: () => draw(bars, terminal),
  };
}

function toBar(pair: unknown): Bar {
  const [key, value] = Array.isArray(pair) && pair.length === 2 ? pair : [];
  if (typeof value !== "bigint" && !Number.isFinite(value)) {
    throw new CommandError(`--output bars draws a Hash of numbers, as tally() gives, but got ${shorten(toJson(pair))}`);
  }
  return { label: display(key), figure: display(value), value: Number(value) };
}

function draw(bars: readonly Bar[], terminal: Terminal): void {
  const most = (measure: (bar: Bar) => number): number => bars.reduce((top, bar) => Math.max(top, measure(bar)), 0);
  const labelWidth = Math.min(
    most(({ label }) => widthOf(label)),
    Math.floor(terminal.columns * 0.4),
  );
  const figureWidth = most(({ figure }) => figure.length);
  const room = Math.max(1, terminal.columns - labelWidth - figureWidth - 5);
  const below = most(({ value }) => -value);
  const scale = room / (below + most(({ value }) => value) || 1);
  const zero = Math.round(below * scale);
  for (const { label, figure, value } of bars) {
    const length = Math.abs(value) * scale;
    // Blocks come in eighths only on their right side, so bars below zero are rounded to whole columns.
    const bar = value < 0 ? (Math.round(length) > 0 ? "█".repeat(Math.round(length)) : "▕") : rightward(length);
    const indent = " ".repeat(Math.max(0, value < 0 ? zero - bar.length : zero));
    const drawn = bar && `  ${indent}${terminal.paint(value < 0 ? "red" : "cyan", bar)}`;
    terminal.line(`${fit(label, labelWidth)}  ${fit(figure, figureWidth, "right")}${drawn}`);
  }
}

function rightward(length: number): string {
  const eighths = length === 0 ? 0 : Math.max(1, Math.round(length * 8));
  return "█".repeat(eighths >> 3) + EIGHTHS[eighths % 8];
}
