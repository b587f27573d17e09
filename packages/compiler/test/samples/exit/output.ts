import * as blockwise from "@blockwise/control/compiled"; import { breakable } from "@blockwise/control";

export function firstNegative(rows: number[][]): unknown {
  return blockwise.landed(1, ((brk) => {
    { const left = blockwise.until(rows, "forEach", (row) => {
      { const left = blockwise.until(row, "forEach", (cell) => {
        if (cell < 0) return new blockwise.Leaving(1, cell);
      }); if (left instanceof blockwise.Leaving) return left; }
    }); if (left instanceof blockwise.Leaving) return left; }
  })());
}
