import { InputError, locate } from "../../errors/errors.ts";
import { LARGEST_MAX_RECORD } from "../options.ts";
import type { Source } from "../source.ts";
import { decode } from "./decode.ts";
import { countLineEnds } from "./lines.ts";

/** All of a source as one string, with its line ends as they are. */
export function wholeText(source: Source, encoding: string | undefined): string {
  let text = "";
  try {
    for (const chunk of decode(source, encoding)) {
      text += chunk;
      if (text.length <= LARGEST_MAX_RECORD) continue;
      throw new InputError("is too large for one string; lines and rows read any size", { file: source.name });
    }
  } catch (error) {
    if (error instanceof InputError && error.place) throw error;
    throw locate(error, { file: source.name, line: 1 + countLineEnds(text) });
  }
  return text;
}
