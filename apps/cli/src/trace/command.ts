import { writeFileSync } from "node:fs";
import { Enumerator, type Lazy, type ObservedEvent, observe } from "@blockwise/enumerator";
import { AsyncEnumerator } from "@blockwise/enumerator/async";
import { CommandError, plural, quote, UsageError } from "../errors/errors.ts";
import { evaluate } from "../expression/evaluate.ts";
import type { Inputs } from "../input/inputs.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { layOut } from "./layout.ts";
import { glimpse } from "./marks.ts";
import { type Entry, Recorder } from "./recorder.ts";
import { Rows } from "./rows.ts";
import { drawSvg } from "./svg.ts";
import { drawText } from "./text.ts";

export interface TraceOptions {
  readonly expression: string;
  readonly svg: string | undefined;
  readonly limit: number;
}

const RESULT_WIDTH = 400;

/** Runs the expression and draws what its chains did. An error is drawn, and then raised. */
export async function runTrace(options: TraceOptions, inputs: Inputs, terminal: Terminal): Promise<void> {
  const { expression, svg, limit } = options;
  // In `--svg data.csv` the picture's name was forgotten, and the data must not be written over.
  if (svg !== undefined && !/\.svg$/i.test(svg)) {
    throw new UsageError(`--svg takes a file name that ends in .svg, not ${quote(svg)}`);
  }
  const rows = new Rows(sourceNames(inputs));
  const recorder = new Recorder(rows);
  let events = 0;

  function draw(entries: readonly Entry[], ending: string): void {
    const picture = layOut(expression, entries, ending);
    if (svg === undefined) for (const line of drawText(picture, terminal)) terminal.line(line);
    else save(svg, drawSvg(picture));
  }

  function record(event: ObservedEvent): void {
    if (event.type !== "start" && rows.placeOf(event.stage) && ++events > limit) cut();
    recorder.add(event);
  }

  /** Ends the process, since the expression could catch anything thrown at it and go on for ever. */
  function cut(): never {
    const ending = `Cut after ${plural(limit, "event")}; --limit shows more.`;
    draw(recorder.entries(), ending);
    if (svg !== undefined) terminal.note(ending);
    terminal.flush();
    process.exit(0);
  }

  async function run(): Promise<unknown> {
    const value = await evaluate(expression, inputs);
    const isDeferred = value instanceof Enumerator || value instanceof AsyncEnumerator;
    if (!isDeferred || rows.isResult(value) || inputs.isSpent(value)) return value;
    rows.omitCollector();
    return value.toArray();
  }

  let result: unknown;
  try {
    result = await observe(record, run);
  } catch (error) {
    if (events > 0) draw(recorder.entries(), "The run ended with an error.");
    throw error;
  }
  const entries = recorder.entries({ value: result });
  if (entries.length === 0) {
    throw new CommandError(`nothing to draw: no chain read a value; the result is ${glimpse(result, 40)}`);
  }
  draw(entries, `=> ${inputs.isSpent(result) ? "the input" : glimpse(result, RESULT_WIDTH)}`);
}

/** What the engine calls the sources of `lines` and `rows`, learnt from runs that read nothing. */
function sourceNames(inputs: Inputs): Map<unknown, string> {
  const names = new Map<unknown, string>();
  for (const name of ["lines", "rows"] as const) {
    const learn = ({ stage }: ObservedEvent): unknown => stage.position === 0 && names.set(stage.args[0], name);
    observe(learn, () => (inputs[name] as Lazy<unknown>).first(0));
  }
  return names;
}

function save(path: string, content: string): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new CommandError(`cannot write the picture: ${(error as Error).message}`);
  }
}
