import { InputError, quote } from "../../errors/errors.ts";
import type { Columns } from "./columns.ts";
import { isBlankCell } from "./parse.ts";
import { cellSharer } from "./sharing.ts";

type Row = Record<string | symbol, unknown>;

/** What `await`, `JSON.stringify` and the libraries look for on any object. Lacking these is no mistake. */
const PROBES = new Set(["then", "toJSON", "compareTo", "each", "inspect"]);
const MOST_LISTED = 40;

/** Ever looser ways to compare names: by case, then without spaces and punctuation too. */
const FOLDS: readonly ((name: string) => string)[] = [
  (name) => name.normalize("NFKC").toLowerCase(),
  (name) =>
    name
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s_.-]+/g, ""),
];

/** Makes the rows of one table: plain objects to all appearances, but reading a column that they lack is an error. */
export function rowMaker({ names, used }: Columns): (cells: readonly string[]) => object {
  const always = names.slice(0, used);
  // Copying own properties keeps a column named __proto__ an ordinary one. An object from JSON.parse has room for just
  // its properties, and so have its copies.
  const template: Row = JSON.parse(JSON.stringify(Object.fromEntries(always.map((name) => [name, ""]))));
  const share = cellSharer(names.length);
  const aliases = new Map<string, string>();

  function resolve(key: string): string {
    const fits = FOLDS.map((fold) => names.filter((name) => fold(name) === fold(key))).find((all) => all.length > 0);
    if (!fits) throw new InputError(`no column ${quote(key)}; the columns are ${list(always)}`);
    if (fits.length > 1)
      throw new InputError(`${quote(key)} fits several columns: ${list(fits)}; spell it as one of them`);
    aliases.set(key, fits[0] as string);
    return fits[0] as string;
  }

  const handler: ProxyHandler<Row> = {
    get(row, key) {
      const cell = row[key];
      if (cell !== undefined || typeof key === "symbol" || key in row || PROBES.has(key)) return cell;
      return row[aliases.get(key) ?? resolve(key)];
    },
    set(row, key, value) {
      // After `r.amount = num(r.amount)`, a row with the column "Amount" must not hold both.
      return Reflect.set(row, (typeof key === "string" && aliases.get(key)) || key, value);
    },
  };
  // Objects list keys such as "2024" first; a table's columns keep their order.
  if (Object.keys(template).some((name, at) => name !== always[at])) {
    handler.ownKeys = (row) => [
      ...new Set([...names.filter((name) => Object.hasOwn(row, name)), ...Reflect.ownKeys(row)]),
    ];
  }

  return (cells) => {
    const row = { ...template };
    for (let at = 0; at < cells.length; at++) {
      const cell = cells[at] as string;
      if (at < used || !isBlankCell(cell)) row[names[at] as string] = share(cell, at);
    }
    return new Proxy(row, handler);
  };
}

function list(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return names.slice(0, MOST_LISTED).map(quote).join(", ") + more;
}
