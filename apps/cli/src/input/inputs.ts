import { from } from "@blockwise/enumerator";
import { CellError, CommandError, InputError, type Place } from "../errors/errors.ts";
import { Evidence } from "../numbers/evidence.ts";
import { createNum, type Num } from "../numbers/num.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { Batch } from "./batch.ts";
import { Cursor } from "./cursor.ts";
import type { InputOptions } from "./options.ts";
import { reportTo } from "./progress.ts";
import { readDocument, readLines, readRows } from "./readers.ts";
import { Records } from "./records.ts";
import { Source } from "./source.ts";
import { wholeText } from "./text/whole-text.ts";

type Reader = (source: Source, options: InputOptions) => Generator<Batch>;

/** The files of one run, as an expression sees them. */
export class Inputs {
  /** A lazy Enumerator of strings. */
  readonly lines: Iterable<unknown>;
  /** A lazy Enumerator of records. */
  readonly rows: Iterable<unknown>;
  readonly num: Num;
  readonly #sources: readonly Source[];
  readonly #options: InputOptions;
  readonly #evidence = new Evidence();
  readonly #iterables = new Set<unknown>();
  #cursor: Cursor | undefined;
  #failure: { thrown: unknown; place: Place | undefined } | undefined;
  #metEmptyCell = false;
  #text: string | undefined;
  #document: { value: unknown } | undefined;

  constructor(files: readonly string[], options: InputOptions, terminal: Terminal) {
    const listener = reportTo(terminal);
    this.#sources = (files.length > 0 ? files : ["-"]).map((path) => new Source(path, listener));
    this.#options = options;
    this.lines = this.#enumerate(readLines);
    this.rows = this.#enumerate(readRows);
    this.num = createNum(
      options.decimal,
      () => this.#evidence.decimalMark(this.#cursor?.isClosed ? undefined : this.#cursor?.place?.file),
      () => {
        this.#metEmptyCell = true;
      },
    );
  }

  /** The line that was being read when `error` was thrown; if none was and a cell is to blame, the cell's file. */
  placeOf(error: unknown): Place | undefined {
    const place = this.#failure && this.#failure.thrown === error ? this.#failure.place : this.#cursor?.place;
    const cell = error instanceof CellError ? error.cell : this.blamesEmptyCell(error) ? "" : undefined;
    const files = place || cell === undefined ? [] : this.#evidence.filesWith(cell);
    return files.length > 0 ? { file: files.join(" or ") } : place;
  }

  /** Whether `error` is about a missing value, after `num` made one of an empty cell. */
  blamesEmptyCell(error: unknown): boolean {
    const isForeign = error instanceof Error && !(error instanceof CommandError);
    return this.#metEmptyCell && isForeign && /\b(?:nil|undefined)\b/.test(error.message);
  }

  get text(): string {
    this.#text ??= this.#sources.map((source) => wholeText(source, this.#options.encoding)).join("");
    return this.#text;
  }

  get json(): unknown {
    const [source, ...others] = this.#sources as [Source, ...Source[]];
    if (others.length > 0)
      throw new InputError("json is one document, but several files were named; rows reads them all");
    if (!this.#document) {
      this.#document = { value: readDocument(source, this.#options) };
      this.#evidence.keep(source.name, [this.#document.value].flat());
    }
    return this.#document.value;
  }

  /** Whether a result is only the input handed back by `each`, which nobody wants read again and printed. */
  isSpent(result: unknown): boolean {
    const isInput = result === this.lines || result === this.rows;
    return this.#iterables.has(result) || (isInput && this.#cursor !== undefined);
  }

  #enumerate(reader: Reader): Iterable<unknown> {
    const open = (): Cursor => {
      const cursor = new Cursor(this.#batches(reader), () => {
        this.#cursor = cursor;
      });
      return cursor;
    };
    const iterable = new Records(open, (thrown, place) => {
      // Of passes inside one another, the innermost sees an error first.
      if (!this.#failure?.place || this.#failure.thrown !== thrown) this.#failure = { thrown, place };
    });
    this.#iterables.add(iterable);
    return from(iterable).lazy();
  }

  *#batches(reader: Reader): Generator<Batch> {
    for (const source of this.#sources) yield* this.#evidence.watch(source, () => reader(source, this.#options));
  }
}
