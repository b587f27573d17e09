import { CellError, InputError, quote } from "../../errors/errors.ts";
import { rememberOrder } from "../column-order.ts";
import type { InputOptions } from "../options.ts";
import type { Columns } from "./columns.ts";
import { isBlank } from "./parse.ts";
import { cellSharer } from "./sharing.ts";

type Row = Record<string | symbol, unknown>;

/** What `await`, `JSON.stringify` and the libraries look for on any object. Lacking these is no mistake. */
const PROBES = new Set(["then", "toJSON", "compareTo", "each", "inspect"]);
const MOST_LISTED = 40;

/** Ever looser ways to compare names: by case, then without spaces and punctuation too. */
const byCase = (name: string): string => name.normalize("NFKC").toLowerCase();
const FOLDS = [byCase, (name: string): string => byCase(name).replace(/^#|[\s_.-]+/g, "")];

/** Makes the rows of one table: plain objects to all appearances, but reading a column that they lack is an error. */
export function rowMaker(columns: Columns, options: InputOptions): (cells: readonly string[]) => object {
  const { used } = columns;
  const names = [...columns.names];
  // Copying own properties keeps a column named __proto__ an ordinary one. An object from JSON.parse has room for just
  // its properties, and so have its copies.
  const template: Row = JSON.parse(JSON.stringify(Object.fromEntries(names.slice(0, used).map((name) => [name, ""]))));
  const share = cellSharer(names.length);
  const handler = looseNames(columns, options);
  // Objects list keys such as "2024" first; a table's columns keep their order.
  if (Object.keys(template).some((name, at) => name !== names[at])) {
    rememberOrder(columns.names);
    handler.ownKeys = (row) => [
      ...new Set([...names.filter((name) => Object.hasOwn(row, name)), ...Reflect.ownKeys(row)]),
    ];
  }

  return (cells) => {
    while (names.length < cells.length) {
      const name = `column_${names.length + 1}`;
      names.push(Object.hasOwn(template, name) ? `${name}_2` : name);
    }
    const row = { ...template };
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at] as string;
      if (at < used || at >= columns.names.length || !isBlank(cell)) row[names[at] as string] = share(cell, at);
    }
    return new Proxy(row, handler);
  };
}

/** Lets `r.city` read, set and delete `City`. */
function looseNames({ names, used }: Columns, { isRagged, restKeys }: InputOptions): ProxyHandler<Row> {
  const aliases = new Map<string, string | null>();
  /** The latest assignment to each column under another spelling. */
  const assigned = new Map<string | symbol, { row: Row; key: string | symbol }>();

  function resolve(key: string): string | null {
    const fits = FOLDS.map((fold) => names.filter((name) => fold(name) === fold(key))).find((all) => all.length > 0);
    if (fits && fits.length > 1)
      throw new InputError(`${quote(key)} fits several columns: ${list(fits)}; spell it as one of them`);
    const name = fits?.[0] ?? null;
    if (name !== null && name !== key && restKeys.has(key))
      throw new InputError(`...rest would keep the column ${quote(name)}; write that exact name, not ${quote(key)}`);
    aliases.set(key, name);
    return name;
  }

  function columnFor(row: Row, key: string | symbol): string | null {
    if (typeof key === "symbol" || Object.hasOwn(row, key)) return null;
    const name = aliases.get(key);
    return name === undefined ? resolve(key) : name;
  }

  return {
    get(row, key) {
      const cell = row[key];
      if (typeof cell === "string" || typeof key === "symbol") return cell;
      const name = columnFor(row, key);
      if (name !== null) return row[name];
      if (key in row || PROBES.has(key) || (isRagged && /^column_\d+$/.test(key))) return cell;
      throw new CellError(`no column ${quote(key)}; the columns are ${list(names.slice(0, used))}`, key);
    },
    set(row, key, value) {
      const name = columnFor(row, key);
      if (name === null || !Object.hasOwn(row, name)) return Reflect.set(row, key, value);
      assigned.set(name, { row, key });
      return Reflect.set(row, name, value);
    },
    deleteProperty(row, key) {
      // `r.name = r.Name; delete r.Name` renames the column.
      const renamed = assigned.get(key);
      if (renamed?.row === row && Object.hasOwn(row, key)) row[renamed.key] = row[key];
      return Reflect.deleteProperty(row, columnFor(row, key) ?? key);
    },
  };
}

function list(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return names.slice(0, MOST_LISTED).map(quote).join(", ") + more;
}
