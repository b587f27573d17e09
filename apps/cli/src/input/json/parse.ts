import { InputError, type Place } from "../../errors/errors.ts";
import { countLineEnds } from "../text/lines.ts";
import { holdsHugeNumber, parseKeepingDigits } from "./exact-numbers.ts";

const LONGEST_SEARCH = 4_000_000;

export function isJson(text: string): boolean {
  return faultIn(text) === undefined;
}

/** `JSON.parse`, but it keeps the numbers that a double cannot hold. */
export function parseJson(text: string): unknown {
  const value: unknown = JSON.parse(text);
  return holdsHugeNumber(value) ? parseKeepingDigits(text, value) : value;
}

/** The error for text that `parseJson` refused and that starts at `start`. */
export function badJson(error: unknown, text: string, start: Required<Place>): InputError {
  const { message } = error as SyntaxError;
  const reason = message.replace(/( in JSON)? at position \d+.*| is not valid JSON$/s, "").replace(/\s+/g, " ");
  const line = start.line + countLineEnds(text.slice(0, statedPosition(message) ?? searchPosition(text)).trimEnd());
  return new InputError(`bad JSON: ${reason}`, { file: start.file, line });
}

function faultIn(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as SyntaxError).message;
  }
}

/** How much of the text it takes to include the fault, if the message says. */
function statedPosition(message: string): number | undefined {
  const position = / at position (\d+)/.exec(message)?.[1];
  return position === undefined ? undefined : Number(position) + 1;
}

/** V8 gives no position for an unexpected token, so find the shortest start of the text that has one. */
function searchPosition(text: string): number {
  if (text.length > LONGEST_SEARCH || !text.includes("\n")) return 0;
  let [sound, faulty] = [0, text.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    if (faultIn(text.slice(0, middle))?.startsWith("Unexpected token")) faulty = middle;
    else sound = middle;
  }
  return faulty;
}
