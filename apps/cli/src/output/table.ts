import { plural } from "../errors/errors.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { fit, widthOf } from "../terminal/width.ts";
import { display } from "./display.ts";
import { Grid } from "./grid.ts";
import type { Printer, Shape } from "./shape.ts";

const GAP = "  ";
const NARROWEST = 8;
/** A stream is aligned a page at a time, so that a long one needs no more memory than a short one. */
const PAGE_ROWS = 1000;
const NUMBER = /^[-+−(]?\p{Sc}?\d[\d.,]*(?:e[-+]?\d+)?[%)]?$/u;

interface Column {
  readonly width: number;
  readonly isNumeric: boolean;
}

export function tablePrinter(shape: Shape, terminal: Terminal): Printer {
  const grid = new Grid(shape);
  let page: string[][] = [];
  let columns: Column[] = [];

  function printPage(): void {
    const header = grid.hasHeader ? grid.names.map(display) : [];
    const hasNewColumns = grid.names.length > columns.length;
    columns = grid.names.map((_, at) =>
      measure(page, at, Math.max(columns[at]?.width ?? 0, widthOf(header[at] ?? ""))),
    );
    const shown = terminal.isTerminal ? squeeze(columns, terminal.columns) : columns;
    const layOut = (cells: readonly string[]): string =>
      shown
        .map(({ width, isNumeric }, at) => fit(cells[at] ?? "", width, isNumeric ? "right" : "left"))
        .join(GAP)
        .trimEnd();
    if (hasNewColumns && grid.hasHeader) {
      terminal.line(terminal.paint("bold", layOut(header)));
      terminal.line(terminal.paint("dim", shown.map(({ width }) => "─".repeat(width)).join(GAP)));
    }
    for (const cells of page) terminal.line(layOut(cells));
    const hidden = columns.length - shown.length;
    if (hidden > 0)
      terminal.line(terminal.paint("dim", `… and ${plural(hidden, "more column")}; --output csv shows all`));
    page = [];
  }

  return {
    add(element) {
      page.push(grid.place(element).map(display));
      if (!shape.elements && page.length === PAGE_ROWS) printPage();
    },
    end: () => (page.length > 0 ? printPage() : undefined),
  };
}

function measure(rows: readonly string[][], at: number, least: number): Column {
  const cells = rows.map((row) => row[at] ?? "").filter((cell) => cell !== "");
  return {
    width: cells.reduce((widest, cell) => Math.max(widest, widthOf(cell)), least),
    isNumeric: cells.length > 0 && cells.every((cell) => NUMBER.test(cell)),
  };
}

/** Narrows the widest text columns, and leaves out those on the right that still do not fit. Numbers are kept whole. */
function squeeze(columns: readonly Column[], room: number): Column[] {
  const capped = (some: readonly Column[], cap: number): Column[] =>
    some.map(({ width, isNumeric }) => ({ width: Math.min(width, isNumeric ? room : cap), isNumeric }));
  const fits = (some: readonly Column[]): boolean =>
    some.reduce((total, { width }) => total + width + GAP.length, -GAP.length) <= room;
  const kept = columns.slice(0, room);
  while (kept.length > 1 && !fits(capped(kept, NARROWEST))) kept.pop();
  let cap = room;
  while (cap > 1 && !fits(capped(kept, cap))) cap--;
  return capped(kept, cap);
}
