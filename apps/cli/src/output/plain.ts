import type { Terminal } from "../terminal/terminal.ts";
import { toJson, toText } from "./json.ts";
import type { Pair, Printer, Shape } from "./shape.ts";

/** A tab or a line break in a key or a value would pass for the next field or pair. */
const toField = (value: unknown): string =>
  toText(value).replace(/[\t\n\r]/g, (character) => JSON.stringify(character).slice(1, -1));

export function linesPrinter({ kind }: Shape, terminal: Terminal): Printer {
  if (kind === "keyed") return { add: (pair) => terminal.data(`${(pair as Pair).map(toField).join("\t")}\n`) };
  if (kind === "sequence") return { add: (element) => terminal.data(`${toText(element)}\n`) };
  return {
    add(value) {
      const text = toText(value);
      if (value !== undefined) terminal.data(text.endsWith("\n") ? text : `${text}\n`);
    },
  };
}

export function jsonLinesPrinter(_shape: Shape, terminal: Terminal): Printer {
  return { add: (element) => terminal.data(`${toJson(element)}\n`) };
}

/** One document. A sequence is an array, written as it is produced. */
export function jsonPrinter(shape: Shape, terminal: Terminal): Printer {
  if (shape.kind === "single") return jsonLinesPrinter(shape, terminal);
  if (shape.kind === "keyed") return { add() {}, end: () => terminal.data(`${toJson(shape.elements)}\n`) };
  let isEmpty = true;
  return {
    add(element) {
      terminal.data(`${isEmpty ? "[" : ","}\n  ${toJson(element)}`);
      isEmpty = false;
    },
    end: () => terminal.data(isEmpty ? "[]\n" : "\n]\n"),
  };
}
