import { COUNTED, INDEXED, PUSHED } from "../plan.ts";
import { braced, lines } from "./stage-text.ts";

/** How a printed run gets at its source, which is in the variable `values`. */
export interface SourceDialect {
  /** The name of one of the engine's functions. */
  helper(name: string): string;
  /** The expression for the source's iterator. */
  readonly open: string;
  /** Repeats `step` while `more` holds, or until it breaks out of `reading`. */
  repeat(more: string, step: string): string;
}

/** Reads the source, counting in `at`. `body` takes `value0` through the stages, and leaves by `exit` if one halts. */
export function readText(layout: number, body: (exit: string) => string, dialect: SourceDialect): string {
  if (layout === PUSHED) {
    return `const gate = new Gate(); returned = gate.drive(origin, (value0) => {
if (gate.isShut) gate.refuse(); at++; ${body("gate.stop()")} return reply; });`;
  }
  const repeat = (more: string, ...read: string[]): string => dialect.repeat(more, lines(read, body("break reading")));
  if (layout === INDEXED) return repeat("at < values.length", "const value0 = values[at++];");
  if (layout === COUNTED) {
    // `trunc` hands back a small integer where the field may hold it as a double.
    return lines(
      "const length = values.length, stride = Math.trunc(values.stride);",
      "let next = Math.trunc(values.first);",
      repeat("at < length", "const value0 = next;", "next += stride;", "at++;"),
    );
  }
  // An iterator that ends or fails has closed itself.
  const read = repeat(
    "true",
    "open = undefined;",
    "const next = iterator.next(reply);",
    braced("if (next.done)", "returned = next.value;", "break reading;"),
    "open = iterator;",
    "at++;",
    "const value0 = next.value;",
  );
  return lines(
    `const iterator = ${dialect.open};`,
    "let open;",
    closing(read, dialect.helper("closeIterator"), "open", dialect),
  );
}

/** Runs `text`, and then `close(thing)` however that ends. */
export function closing(text: string, close: string, thing: string, { helper }: SourceDialect): string {
  const failed = braced("catch (error)", `${helper("closeAndThrow")}(error, ${close}, ${thing});`);
  return `${braced("try", text)} ${failed}\n${close}(${thing});`;
}
