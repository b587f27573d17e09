import { List } from "@blockwise/enumerator";
import { inspect } from "@blockwise/values";
import { isRecord } from "../output/shape.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { Listed } from "./catalogue.ts";
import { highlight, type Paint, RUBY, type Syntax, TYPESCRIPT } from "./highlight.ts";
import { bodiesIn, dedent, importsIn } from "./source.ts";

export type Screen = Pick<Terminal, "columns" | "paint" | "line">;

/** Code is written to fit this, and prose is hard to read when wider. */
const WIDTH = 80;

/** Prints a demo, running each example as its turn comes. */
export async function showDemo({ name, summary, examples, source }: Listed, screen: Screen): Promise<void> {
  const width = Math.min(screen.columns, WIDTH);
  const paint: Paint = (style, text) => screen.paint(style, text);
  const print = (lines: readonly string[]): void => screen.line(lines.join("\n"));
  const listing = (lines: readonly string[], language: Syntax): string[] =>
    lines.map((line) => line && `  ${highlight(line, language, paint)}`);

  print([paint("bold", `━━ ${name} `.padEnd(width, "━")), ...wrapWords(summary, width), ""]);
  print(listing(importsIn(source), TYPESCRIPT));
  const bodies = bodiesIn(source);
  for (const [index, example] of examples.entries()) {
    const [number, ...problem] = [`${index + 1}. `, ...wrapWords(example.problem, width - 3)];
    print(["", ...problem.map((line, at) => paint("bold", (at === 0 ? number : "   ") + line))]);
    print(["", paint("red", "Ruby"), ...listing(dedent(example.ruby), RUBY)]);
    print(["", paint("cyan", "TypeScript"), ...listing(bodies[index] ?? [], TYPESCRIPT), ""]);
    const result = showResult(await example.typescript(), width - 5);
    print(result.map((line, at) => paint("green", (at === 0 ? "  => " : "     ") + line)));
  }
}

function wrapWords(text: string, width: number): string[] {
  const line = new RegExp(String.raw`\S.{0,${Math.max(width - 1, 1)}}(?= |$)|\S+`, "g");
  return text.replace(/\s+/g, " ").match(line) ?? [];
}

/** As `inspect`, with an element on each line if one line is too long. */
function showResult(value: unknown, width: number): string[] {
  const whole = inspect(value);
  const parts = whole.length > width ? partsOf(value) : undefined;
  if (!parts) return [whole];
  return parts.map((part, at) => (at === 0 ? whole[0] : " ") + part + (at === parts.length - 1 ? whole.at(-1) : ","));
}

function partsOf(value: unknown): string[] | undefined {
  if (Array.isArray(value) || value instanceof List) return Array.from(value, (element) => inspect(element));
  return isRecord(value) ? Object.entries(value).map(([key, field]) => `${key}: ${inspect(field)}`) : undefined;
}
