import * as blockwise from "@blockwise/control/compiled"; import { catchTag, throwTag } from "@blockwise/control";

export function firstNegative(cells: number[]): unknown {
  return catchTag("found", blockwise.catching((frame) => () => {
    { const left = blockwise.until(cells, "forEach", (cell) => {
      if (cell < 0) return blockwise.throwing(frame, "found", cell);
    }); if (left instanceof blockwise.Leaving) return left; }
  }));
}
