import { escapeCell } from "../terminal/escape.ts";
import { cellText } from "./grid.ts";

/** A value for people to read, on one line. A sum such as 0.30000000000000004 loses the noise of binary fractions. */
export function display(value: unknown): string {
  const isFraction = typeof value === "number" && !Number.isInteger(value) && Math.abs(value) < 1e12;
  return escapeCell(cellText(isFraction ? Number(value.toPrecision(15)) : value));
}
