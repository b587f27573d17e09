import { plural, quote } from "../errors/errors.ts";
import { recordAt } from "../input/batch.ts";
import { spell } from "../input/csv/dialect.ts";
import type { InputOptions } from "../input/options.ts";
import { reportTo } from "../input/progress.ts";
import { readRows } from "../input/readers.ts";
import { Source } from "../input/source.ts";
import { Survey } from "../numbers/survey.ts";
import { print } from "../output/print.ts";
import { isRecord } from "../output/shape.ts";
import type { Terminal } from "../terminal/terminal.ts";

const SHOWN_ROWS = 5;
const SURVEYED_ROWS = 10_000;

/** Prints what was decided about each file, then its columns and first rows. A fault in it comes after those. */
export async function runDescribe(files: readonly string[], options: InputOptions, terminal: Terminal): Promise<void> {
  for (const [at, path] of (files.length > 0 ? files : ["-"]).entries()) {
    const source = new Source(path, reportTo(terminal));
    const survey = new Survey();
    const rows: unknown[] = [];
    let count = 0;
    let failure: { error: unknown } | undefined;
    try {
      for (const batch of readRows(source, options)) {
        for (const index of batch.items.keys()) {
          const row = recordAt(batch, index);
          survey.add(row);
          if (count++ < SHOWN_ROWS) rows.push(row);
        }
        if (count >= (source.isRereadable ? SURVEYED_ROWS : SHOWN_ROWS)) break;
      }
    } catch (error) {
      if (!source.findings.dialect && count === 0) throw error;
      failure = { error };
    }
    if (files.length > 1) terminal.data(`${at > 0 ? "\n" : ""}${source.name}\n`);
    const [mark, other] = options.decimal ? [options.decimal] : survey.marks;
    const decimal = mark && !other ? `'${mark}'` : `not shown by ${plural(count, "row")}`;
    const facts = [...decisions(source, options), ["decimal mark", decimal, "--decimal"] as const];
    const width = Math.max(...facts.map(([, value]) => value.length));
    for (const [topic, value, option] of facts) terminal.data(`${topic.padEnd(14)}${value.padEnd(width)}  ${option}\n`);
    const columns = source.findings.columns ?? [...new Set(rows.filter(isRecord).flatMap(Object.keys))];
    if (columns.length > 0) terminal.data(`${"columns".padEnd(14)}${columns.map(quote).join(", ")}\n`);
    if (rows.length > 0) terminal.line();
    await print(rows, "table", terminal);
    if (failure) throw failure.error;
  }
}

function decisions({ findings }: Source, options: InputOptions): (readonly [string, string, string])[] {
  const { format = "csv", encoding = "utf-8", dialect, line } = findings;
  const tableFormat = dialect?.delimiter === "\t" ? "tsv" : "csv";
  const general = [
    ["format", dialect ? tableFormat : format, "--input"],
    ["encoding", encoding, "--encoding"],
  ] as const;
  if (!dialect) return [...general];
  const header = options.table.header ? `line ${line}` : `none; rows start on line ${line}`;
  return [
    ...general,
    ...Object.entries(spell(dialect)).map(([topic, value]) => [topic, value, `--${topic}`] as const),
    ["header", header, "--skip, --no-header"],
  ];
}
