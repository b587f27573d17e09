import { InputError } from "../errors/errors.ts";
import { type Batch, recordAt } from "../input/batch.ts";
import type { DecimalMark } from "../input/options.ts";
import type { Source } from "../input/source.ts";
import { Survey } from "./survey.ts";

const KEPT_PIPE_BYTES = 1024 * 1024;
/** A survey takes this many records at a time, so that one stray cell does not end it. */
const SURVEY_STEP = 2000;

interface Witness {
  readonly recall: () => Iterable<Batch>;
  survey?: Survey | undefined;
}

/** Finds the decimal mark of the files that have been read. It costs nothing until an ambiguous number needs it. */
export class Evidence {
  readonly #witnesses = new Map<string, Witness>();
  #answer: { file: string | undefined; mark: DecimalMark | undefined } | undefined;

  /** Passes on the batches of `read`. A file can be read again for evidence; of a pipe, the start and the latest are kept. */
  *watch(source: Source, read: () => Generator<Batch>): Generator<Batch> {
    if (source.isRereadable) {
      if (!this.#witnesses.has(source.name)) this.#call(source.name, read);
      return yield* read();
    }
    const kept: Batch[] = [];
    const witness = this.#call(source.name, () => kept);
    for (const batch of read()) {
      if (source.offset > KEPT_PIPE_BYTES && kept.length > 1) kept.pop();
      kept.push(batch);
      if (witness.survey?.marks.length === 0) witness.survey = this.#answer = undefined;
      yield batch;
    }
  }

  /** Takes records that are in memory anyway. */
  keep(file: string, items: readonly unknown[]): void {
    this.#call(file, () => [{ file, items, lineOf: () => 1 }]);
  }

  /** The mark of `file`; or, if it is not known where a cell came from, the mark that all files in doubt agree on. */
  decimalMark(file: string | undefined): DecimalMark | undefined {
    if (this.#answer && this.#answer.file === file) return this.#answer.mark;
    const surveys = [...this.#witnesses]
      .filter(([name]) => file === undefined || name === file)
      .map(([, witness]) => (witness.survey ??= surveyOf(witness.recall())));
    const inDoubt = surveys.filter((survey) => survey.hasAmbiguous);
    const verdicts = (inDoubt.length > 0 ? inDoubt : surveys).map(({ marks }) =>
      marks.length === 1 ? marks[0] : undefined,
    );
    this.#answer = { file, mark: new Set(verdicts).size === 1 ? verdicts[0] : undefined };
    return this.#answer.mark;
  }

  /** The files that have a cell with this text; all that were read, if there is only one or none is known to. */
  filesWith(text: string): string[] {
    const names = [...this.#witnesses.keys()];
    const holds = (record: unknown): boolean =>
      typeof record === "string"
        ? record.includes(text)
        : Object.values(Object(record)).some((cell) => String(cell ?? "").trim() === text.trim());
    const found = names.filter((name) => {
      if (names.length === 1) return true;
      for (const record of soundRecords(this.#witnesses.get(name)?.recall() ?? [])) if (holds(record)) return true;
      return false;
    });
    return found.length > 0 ? found : names;
  }

  #call(file: string, recall: Witness["recall"]): Witness {
    const witness = { recall };
    this.#witnesses.set(file, witness);
    this.#answer = undefined;
    return witness;
  }
}

function surveyOf(batches: Iterable<Batch>): Survey {
  const survey = new Survey();
  let count = 0;
  for (const record of soundRecords(batches)) {
    survey.add(record);
    if (++count % SURVEY_STEP === 0 && survey.ownMarks.length > 0) break;
  }
  return survey;
}

/** The evidence ends at a broken record. The chain reports it, if it reads that far. */
function* soundRecords(batches: Iterable<Batch>): Generator<unknown> {
  try {
    for (const batch of batches) for (const index of batch.items.keys()) yield recordAt(batch, index);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
