import { inspect } from "@blockwise/values";
import { CommandError, InputError, type Place, showPlace } from "./errors.ts";
import { hintFor } from "./hints.ts";

interface Circumstances {
  /** The line being read when the error was raised. */
  readonly place: Place | undefined;
  readonly isEmptyCell: boolean;
  readonly debug: boolean;
}

const EMPTY_CELL = "num gives undefined for an empty cell: write num(…) ?? 0, or reject such rows first";

/** An error as a line or two for standard error. */
export function describeError(error: unknown, { place, isEmptyCell, debug }: Circumstances): string {
  const hint = isEmptyCell ? EMPTY_CELL : error instanceof CommandError ? undefined : hintFor(error);
  const where = (error instanceof InputError && error.place) || place;
  const summary = where ? `${showPlace(where)}: ${summarize(error)}` : summarize(error);
  return [summary, hint && `  ${hint}`, debug && error instanceof Error && error.stack].filter(Boolean).join("\n");
}

function summarize(error: unknown): string {
  if (!(error instanceof Error)) return `the expression threw ${inspect(error)}`;
  if (error instanceof CommandError || error.name === "Error") return error.message;
  return `${error.name}: ${error.message}`;
}
