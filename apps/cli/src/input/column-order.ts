// An object lists keys such as "2024" first, so `{ ...row }` forgets where they stood. Output asks here.

/** For each such key, the columns of the table that it came from. */
const tables = new Map<string, readonly string[]>();
const MOST_REMEMBERED = 10_000;

export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d{0,9})$/.test(key);

export function rememberOrder(names: readonly string[]): void {
  if (tables.size < MOST_REMEMBERED) for (const name of names.filter(isIndex)) tables.set(name, names);
}

/** The object's keys with each such column back after the one that it followed; undefined if none has moved. */
export function restoredKeys(record: object): string[] | undefined {
  if (tables.size === 0 || Array.isArray(record)) return undefined;
  const keys = Object.keys(record);
  const table = tables.get(keys[0] ?? "");
  if (!table) return undefined;
  const own = new Set(keys);
  const others = keys.filter((key) => !isIndex(key));
  const kept = table.filter((name) => own.has(name));
  // Where the columns before them were renamed or dropped, they follow whatever is new at the front.
  const firstKept = isIndex(table[0] as string) ? 0 : others.findIndex((key) => kept.includes(key));
  let anchor = firstKept < 0 ? others.at(-1) : others[firstKept - 1];
  const followers = new Map<string | undefined, string[]>([[anchor, []]]);
  for (const name of kept) {
    if (isIndex(name)) followers.get(anchor)?.push(name);
    else {
      anchor = name;
      followers.set(anchor, []);
    }
  }
  const placed = [undefined, ...others].flatMap((key) => [
    ...(key === undefined ? [] : [key]),
    ...(followers.get(key) ?? []),
  ]);
  return [...new Set([...placed, ...keys])];
}
