import { breakable } from "@blockwise/control";

export function firstNegative(rows: number[][]): unknown {
  return breakable((brk) => {
    rows.forEach((row) => {
      row.forEach((cell) => {
        if (cell < 0) brk(cell);
      });
    });
  });
}
