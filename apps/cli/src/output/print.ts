import { Enumerable, List } from "@blockwise/enumerator";
import type { Terminal } from "../terminal/terminal.ts";
import { csvPrinter } from "./csv.ts";
import { jsonLinesPrinter, jsonPrinter, linesPrinter } from "./plain.ts";
import { isAsyncCollection, isCollection, isKeyed, type Printer, refuseEndless, type Shape } from "./shape.ts";

type MakePrinter = (shape: Shape, terminal: Terminal) => Printer;

// Measuring the width of text is slow to load, so the two formats that need it come on demand.
const PRINTERS = {
  lines: async () => linesPrinter,
  json: async () => jsonPrinter,
  jsonl: async () => jsonLinesPrinter,
  csv: async () => csvPrinter,
  table: async () => (await import("./table.ts")).tablePrinter,
  bars: async () => (await import("./bars.ts")).barsPrinter,
} satisfies Record<string, () => Promise<MakePrinter>>;

export type OutputFormat = keyof typeof PRINTERS;
export const OUTPUT_FORMATS = Object.keys(PRINTERS) as OutputFormat[];

/** Prints a result, running it if it is lazy. */
export async function print(result: unknown, chosen: OutputFormat | undefined, terminal: Terminal): Promise<void> {
  const shape = shapeOf(result);
  const format = chosen ?? (shape.kind === "keyed" && terminal.isTerminal ? "table" : "lines");
  if (format === "bars" && isCollection(result)) refuseEndless(result, "drawn as bars");
  const printer = (await PRINTERS[format]())(shape, terminal);
  // `each` never has to pause its source, so a callback producer is printed as it runs too.
  if (result instanceof Enumerable) result.each((element) => printer.add(element));
  else if (isAsyncCollection(result)) for await (const element of result) printer.add(element);
  else if (isCollection(result)) for (const element of result) printer.add(element);
  else printer.add(result);
  printer.end?.();
}

function shapeOf(result: unknown): Shape {
  if (isKeyed(result)) return { kind: "keyed", elements: result };
  if (Array.isArray(result) || result instanceof List) return { kind: "sequence", elements: result };
  return { kind: isCollection(result) || isAsyncCollection(result) ? "sequence" : "single" };
}
