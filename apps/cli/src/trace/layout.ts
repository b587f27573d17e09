import { from } from "@blockwise/enumerator";
import { widthOf } from "../terminal/width.ts";
import { legendOf, type Mark } from "./marks.ts";
import type { Entry } from "./recorder.ts";
import type { Chain, Row } from "./rows.ts";

/** One value's way down the rows, from the row at `top`. */
export interface Column {
  readonly top: number;
  readonly marks: Mark[];
}

/** Rows that share a time line. */
export interface Panel {
  readonly caption: string | undefined;
  readonly labels: readonly string[];
  readonly columns: readonly Column[];
}

export interface Picture {
  readonly expression: string;
  readonly panels: readonly Panel[];
  readonly legend: readonly (readonly [Mark, string])[];
  /** The result, or why there is none. */
  readonly ending: string;
}

export function layOut(expression: string, entries: readonly Entry[], ending: string): Picture {
  return { expression, panels: splitIntoPanels(entries).map(panelOf), legend: legendOf(entries), ending };
}

/** Chains that take turns share a panel. One that starts after the others have ended gets its own. */
function splitIntoPanels(entries: readonly Entry[]): Entry[][] {
  const ends = new Map(entries.map(({ row }, at) => [row.chain, at]));
  const panels: Entry[][] = [];
  let end = -1;
  for (const [at, entry] of entries.entries()) {
    if (at > end) panels.push([]);
    panels.at(-1)?.push(entry);
    end = Math.max(end, ends.get(entry.row.chain) ?? at);
  }
  return panels;
}

function panelOf(entries: readonly Entry[]): Panel {
  const chains = [...new Set(entries.map(({ row }) => row.chain))];
  const rows = chains.flatMap((chain) => chain.rows);
  const indexes = new Map<Row, number>(rows.map((row, index) => [row, index]));
  const columns: Column[] = [];
  for (const entry of entries) {
    const top = indexes.get(entry.row) ?? 0;
    const last = columns.at(-1);
    if (entry.follows && last && last.top + last.marks.length === top) last.marks.push(entry);
    else columns.push({ top, marks: [entry] });
  }
  return { caption: captionOf(chains), labels: rows.map((row) => row.label), columns };
}

function captionOf([chain, ...others]: readonly Chain[]): string | undefined {
  if (!chain || others.length > 0) return undefined;
  const [first = 0, ...later] = chain.runs.map(({ stages }) => stages);
  if (later.length === 0) return first > 1 ? "Value after value" : undefined;
  return [first, ...later].every((stages) => stages === 1) ? "Stage after stage" : undefined;
}

/** Wraps items into bands no wider than `room`, as words wrap into lines. */
export function wrap<T>(items: readonly T[], room: number, measure: (item: T) => number): T[][] {
  let used = 0;
  const startsBand = (item: T): boolean => {
    const width = measure(item);
    const overflows = used + width > room;
    used = overflows ? width : used + width;
    return overflows;
  };
  return from(items).sliceBefore(startsBand).toArray();
}

/** The width of the widest label of any panel, so that all their time lines start together. */
export function labelWidth({ panels }: Picture): number {
  return panels.flatMap(({ labels }) => labels).reduce((widest, label) => Math.max(widest, widthOf(label)), 0);
}
