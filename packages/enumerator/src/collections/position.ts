import { StopIteration } from "@blockwise/control";
import type { Plan } from "../engine/plan.ts";
import { Cursor } from "../engine/running/cursor.ts";
import { isNothing, NOTHING } from "../engine/running/run.ts";
import { CannotPauseError } from "../sources/cannot-pause-error.ts";

/** Where an Enumerator's `next` and `peek` have got to. */
export class Position {
  private cursor: Cursor | undefined = undefined;
  private ahead: unknown = NOTHING;
  private fed: unknown = NOTHING;
  private isPaused = false;
  private isReading = false;
  private overrun: unknown = undefined;

  constructor(private readonly plan: Plan) {}

  next(): unknown {
    const { ahead } = this;
    if (isNothing(ahead)) return this.read();
    this.ahead = NOTHING;
    return ahead;
  }

  peek(): unknown {
    if (isNothing(this.ahead)) this.ahead = this.read();
    return this.ahead;
  }

  feed(value: unknown): void {
    if (!isNothing(this.fed)) throw new TypeError("feed value already set; call next before feeding again");
    this.fed = value;
  }

  close(): void {
    this.cursor?.return();
  }

  private read(): unknown {
    if (this.overrun) throw this.overrun;
    if (this.isReading) throw new TypeError("an enumerator was asked for its next value while making it");
    this.cursor ??= new Cursor(this.plan);
    const { cursor } = this;
    // A value fed before the first `next` waits for the first yield.
    const reply = this.isPaused && !isNothing(this.fed) ? this.fed : undefined;
    if (this.isPaused) this.fed = NOTHING;
    let value: unknown;
    this.isReading = true;
    try {
      value = cursor.read(reply);
    } catch (error) {
      // After an error Ruby starts over. An overrun is not Ruby's, and must not run the producer again.
      if (error instanceof CannotPauseError) this.overrun = error;
      this.cursor = undefined;
      this.isPaused = false;
      throw error;
    } finally {
      this.isReading = false;
    }
    if (isNothing(value)) throw new StopIteration(undefined, cursor.outcome());
    this.isPaused = true;
    return value;
  }
}
