/** A spot in the input. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

/** A failure whose message says all that the user needs. */
export class CommandError extends Error {
  override name = "CommandError";
}

/** A mistake in the command line or in the expression's syntax: exit status 2. */
export class UsageError extends CommandError {
  override name = "UsageError";
}

/** Input that cannot be read as asked. */
export class InputError extends CommandError {
  override name = "InputError";
  place: Place | undefined;

  constructor(message: string, place?: Place) {
    super(message);
    this.place = place;
  }
}

/** A cell that cannot be used as asked. It may be met long after it was read, when only its text tells its file. */
export class CellError extends InputError {
  readonly cell: string;

  constructor(message: string, cell: string) {
    super(message);
    this.cell = cell;
  }
}

/** Gives a place to an error from a stage of reading that does not count lines. */
export function locate(error: unknown, place: Place): unknown {
  if (error instanceof InputError) error.place ??= place;
  return error;
}

export function showPlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

export function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

/** Data as a message shows it: quoted, on one line, and short. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
