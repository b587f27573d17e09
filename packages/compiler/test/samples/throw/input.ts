import { catchTag, throwTag } from "@blockwise/control";

export function firstNegative(cells: number[]): unknown {
  return catchTag("found", () => {
    cells.forEach((cell) => {
      if (cell < 0) throwTag("found", cell);
    });
  });
}
