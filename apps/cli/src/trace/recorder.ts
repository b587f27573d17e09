import { isJump } from "@blockwise/control";
import type { ObservedEvent } from "@blockwise/enumerator";
import { glimpse, type Mark, type MarkKind } from "./marks.ts";
import type { Place, Row, Rows } from "./rows.ts";

const VALUE_WIDTH = 24;

export interface Entry extends Mark {
  readonly row: Row;
  /** It is about the value that the entry before passed on. */
  readonly follows: boolean;
  /** For a result, the value itself. */
  readonly result?: unknown;
}

/** Turns the engine's events into marks. Values become text at once, as a later block may change them. */
export class Recorder {
  readonly #rows: Rows;
  readonly #entries: Entry[] = [];
  #last: (ObservedEvent & Place) | undefined;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  /** What to draw, leaving out the results that show in another way: as a later run's values, or as the `answer`. */
  entries(answer?: { readonly value: unknown }): Entry[] {
    const showsElsewhere = (value: unknown): boolean =>
      this.#rows.isRead(value) || (answer !== undefined && Object.is(value, answer.value));
    return this.#entries.filter(({ kind, result }) => kind !== "result" || !showsElsewhere(result));
  }

  add(event: ObservedEvent): void {
    const { type, stage, value } = event;
    if (type === "start") this.#rows.start(stage);
    const place = this.#rows.placeOf(stage);
    if (type === "start" || !place) return;
    const { run, row } = place;
    const last = this.#last;
    const latest = this.#entries.at(-1);
    this.#last = { ...event, ...place };
    if (type === "stop" && latest && last?.stage === stage) latest.stops = true;
    else if (type === "result") {
      this.#entries.push({ ...markOf(type, value), row, follows: false, result: value });
      this.#rows.finish(row, value);
    } else {
      const follows = last?.type === "pass" && last.run === run && last.stage.position === stage.position - 1;
      this.#entries.push({ ...markOf(type, value), row, follows });
      row.hasPassed ||= type === "pass";
    }
  }
}

function markOf(type: MarkKind | "stop", value: unknown): Mark {
  if (type === "stop" || (type === "throw" && isJump(value))) return { kind: "pass", text: "", stops: true };
  const shown = type === "throw" && value instanceof Error ? { inspect: (): string => value.name } : value;
  return { kind: type, text: glimpse(shown, VALUE_WIDTH) };
}
