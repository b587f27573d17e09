/** V8 copies a substring shorter than this. A longer one points into its read, which a remembered cell must not hold. */
const SHORTEST_SLICE = 13;
const MOST_DISTINCT = 1024;
const MOST_COLUMNS = 256;

/**
 * Gives equal cells of a column one string, so that rows which a chain keeps take far less memory and collecting.
 * A column that proves to have many distinct cells is left alone from then on.
 */
export function cellSharer(columns: number): (cell: string, column: number) => string {
  const seen: (Map<string, string> | undefined)[] = Array.from({ length: columns }, (_, column) =>
    column < MOST_COLUMNS ? new Map() : undefined,
  );
  return (cell, column) => {
    const known = seen[column];
    if (known === undefined || cell.length >= SHORTEST_SLICE) return cell;
    const shared = known.get(cell);
    if (shared !== undefined) return shared;
    if (known.size < MOST_DISTINCT) known.set(cell, cell);
    else seen[column] = undefined;
    return cell;
  };
}
