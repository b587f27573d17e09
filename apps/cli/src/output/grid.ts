import { entriesOf, toText } from "./json.ts";
import { isCollection, isKeyed, isRecord, type Pair, refuseEndless, type Shape } from "./shape.ts";

/** Lays elements out in columns, for CSV and tables. The columns grow as elements bring new ones. */
export class Grid {
  /** False while the elements are only scalars and arrays, whose columns have no names of their own. */
  hasHeader = false;
  readonly #columns = new Map<string, number>();
  readonly #isKeyed: boolean;

  constructor({ kind }: Shape) {
    this.#isKeyed = kind === "keyed";
  }

  get names(): string[] {
    return [...this.#columns.keys()];
  }

  /** The element's values in the order of the columns known so far. */
  place(element: unknown): unknown[] {
    const cells: unknown[] = [];
    for (const [name, value] of this.#fieldsOf(element)) {
      if (!this.#columns.has(name)) this.#columns.set(name, this.#columns.size);
      cells[this.#columns.get(name) as number] = value;
    }
    return Array.from({ length: this.#columns.size }, (_, column) => cells[column]);
  }

  #fieldsOf(element: unknown): (readonly [string, unknown])[] {
    const named = this.#isKeyed ? pairFields(element as Pair) : namedFields(element);
    if (named) {
      this.hasHeader = true;
      return named;
    }
    if (!isCollection(element)) return [["column_1", element]];
    refuseEndless(element, "a row");
    return Array.from(element, (value, column) => [`column_${column + 1}`, value]);
  }
}

function namedFields(value: unknown): [string, unknown][] | undefined {
  if (isRecord(value)) return entriesOf(value);
  if (!isKeyed(value)) return undefined;
  const fields = Array.from(value, ([key, field]): [string, unknown] => [toText(key), field]);
  return new Set(fields.map(([name]) => name)).size === fields.length ? fields : undefined;
}

/** A value with named fields spreads over columns of its own, so a Hash of Hashes is a pivot table. */
function pairFields([key, value]: Pair): [string, unknown][] {
  const fields = namedFields(value);
  return [
    ["key", key],
    ...(fields && !fields.some(([name]) => name === "key") ? fields : [["value", value] as [string, unknown]]),
  ];
}

export function cellText(value: unknown): string {
  return value === undefined || value === null ? "" : toText(value);
}
