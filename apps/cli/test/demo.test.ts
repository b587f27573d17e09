import { type Ruby, startRuby } from "@blockwise/oracle";
import { inspect } from "@blockwise/values";
import { beforeAll, describe, expect, test } from "vitest";
import { DEMOS } from "../src/demo/catalogue.ts";
import { runDemo } from "../src/demo/command.ts";
import { bodiesIn, dedent } from "../src/demo/source.ts";

let ruby: Ruby;
beforeAll(async () => {
  ruby = await startRuby();
});

async function shown(name?: string, paint = (_: string, text: string) => text) {
  let text = "";
  const line = (more = "") => {
    text += `${more}\n`;
  };
  await runDemo({ name, list: false }, { columns: 80, paint, line });
  return text;
}

describe.each(DEMOS)("$name", ({ name, examples, source }) => {
  test.each(examples.map((example, at) => [at + 1, example] as const))(
    "%i gives what Ruby gives",
    async (_, example) => {
      const answer = ruby.value(`begin\n${example.ruby}\nend.inspect`) as string;
      // Where Ruby has a symbol, we have a string.
      expect(inspect(await example.typescript())).toBe(answer.replace(/(?<=[[ ]):(\w+)/g, '"$1"'));
    },
  );

  test("shows each example's whole body, with no cast and no any", async () => {
    const bodies = bodiesIn(source);
    expect(bodies).toHaveLength(examples.length);
    for (const body of bodies) {
      expect(body.findLast((line) => /^\w/.test(line))).toMatch(/^return /);
      expect(body.at(-1)).toMatch(/^\S.*;$/);
      expect(body.join("\n").replace(/"[^"]*"/g, "")).not.toMatch(/\b(as|any)\b|\w!/);
      expect(await shown(name)).toContain(body.map((line) => `  ${line}`).join("\n"));
    }
  });
});

test("the tour fits 80 columns", async () => {
  expect((await shown()).split("\n").filter((line) => line.length > 80)).toEqual([]);
});

test("colour changes no text", async () => {
  const coloured = await shown(undefined, (style, text) => `«${style}|${text}»`);
  expect(coloured).toContain("«magenta|return» detectInt(odd, large, bySeven);");
  expect(coloured.replace(/«\w+\||»/g, "")).toBe(await shown());
});

test("a file checked out with CRLF shows the same", () => {
  for (const { source } of DEMOS) expect(bodiesIn(source.replace(/\r?\n/g, "\r\n"))).toEqual(bodiesIn(source));
  expect(dedent("\r\n  a\r\n\r\n    b\r\n  ")).toEqual(["a", "", "  b"]);
});
