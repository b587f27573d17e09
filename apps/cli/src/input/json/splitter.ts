import { InputError } from "../../errors/errors.ts";
import { exceeds, tooLong } from "../options.ts";
import { MAX_DEPTH, tooDeep } from "./nesting.ts";

/** What may come next between the values of an array. */
type Expecting = "[" | "value or ]" | "value" | ", or ]" | "nothing";

/** Finds where each JSON value starts and ends in a stream. `JSON.parse` judges what lies between. */
export class ValueSplitter {
  /** The values found so far, and the lines on which they start. */
  readonly texts: string[] = [];
  readonly lines: number[] = [];
  line = 1;
  readonly #isArray: boolean;
  readonly #file: string;
  readonly #maxRecord: number;
  #expecting: Expecting;
  #value: { text: string; bytes: number; line: number } | undefined;
  #depth = 0;
  #inString = false;
  #isEscaped = false;

  constructor(isArray: boolean, file: string, maxRecord: number) {
    this.#isArray = isArray;
    this.#file = file;
    this.#maxRecord = maxRecord;
    this.#expecting = isArray ? "[" : "value";
  }

  feed(chunk: string): void {
    for (let at = 0; at < chunk.length; ) {
      if (!this.#value && !this.#startsValue(chunk[at] as string)) {
        at++;
        continue;
      }
      const value = this.#value ?? { text: "", bytes: 0, line: this.line };
      this.#value = value;
      const end = this.#findEnd(chunk, at);
      const piece = chunk.slice(at, end);
      value.text += piece;
      if (end === undefined) value.bytes += Buffer.byteLength(piece);
      if (end === undefined ? value.bytes > this.#maxRecord : exceeds(value.text, this.#maxRecord)) {
        throw tooLong("this JSON value", this.#maxRecord, { file: this.#file, line: value.line });
      }
      if (end !== undefined) this.#finishValue();
      at = end ?? chunk.length;
    }
  }

  end(): void {
    if (!this.#isArray) this.#finishValue();
    else if (this.#expecting !== "nothing") throw new InputError("bad JSON: the input ends before its array does");
  }

  #finishValue(): void {
    if (!this.#value) return;
    this.texts.push(this.#value.text);
    this.lines.push(this.#value.line);
    this.#value = undefined;
    if (this.#isArray) this.#expecting = ", or ]";
  }

  /** Takes one character between values. */
  #startsValue(character: string): boolean {
    const expecting = this.#expecting;
    if (character === "\n") this.line++;
    else if (character === " " || character === "\t") return false;
    else if (character === "[" && expecting === "[") this.#expecting = "value or ]";
    else if (character === "," && expecting === ", or ]") this.#expecting = "value";
    else if (character === "]" && expecting.endsWith("]")) this.#expecting = "nothing";
    else if (expecting.startsWith("value") && !",]}".includes(character)) return true;
    else if (expecting === "nothing") {
      throw new InputError("more follows the JSON array; if this is JSON Lines or CSV, say so with --input");
    } else throw new InputError(`bad JSON: expected ${expecting.replace("value", "a value")} but found ${character}`);
    return false;
  }

  /** The index just past the current value, if it ends in this chunk. */
  #findEnd(chunk: string, start: number): number | undefined {
    for (let at = start; at < chunk.length; at++) {
      const character = chunk[at];
      if (this.#inString) {
        if (character === "\n") throw new InputError("bad JSON: a string is not closed by the end of its line");
        if (this.#isEscaped) this.#isEscaped = false;
        else if (character === "\\") this.#isEscaped = true;
        else if (character === '"') this.#inString = false;
      } else if (character === '"') this.#inString = true;
      else if (character === "[" || character === "{") {
        if (++this.#depth > MAX_DEPTH) throw tooDeep({ file: this.#file, line: this.line });
      } else if (character === "]" || character === "}") {
        if (this.#depth === 0) return at;
        if (--this.#depth === 0) return at + 1;
      } else if (character === "\n" || character === ",") {
        if (this.#depth === 0) return at;
        if (character === "\n") this.line++;
      }
    }
    return undefined;
  }
}
