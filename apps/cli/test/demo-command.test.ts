import { describe, expect, test } from "vitest";
import { runDemo } from "../src/demo/command.ts";
import { failure, output } from "./command.ts";

describe.concurrent("the built command", () => {
  // A bundler may rename what a demo reads from a function's text, such as its parameters.
  test("shows the tour as the source does", async () => {
    const lines: string[] = [];
    const screen = {
      columns: 80,
      paint: (_: string, text: string) => text,
      line: (text = "") => void lines.push(text),
    };
    await runDemo({ name: undefined, list: false }, screen);
    expect(await output(["demo"])).toBe(`${lines.join("\n")}\n`);
  });

  test("shows one demo with its result", async () => {
    const page = await output(["demo", "paging"]);
    expect(page.match(/^━━ \S+/gm)).toEqual(["━━ paging"]);
    expect(page).toContain("  const fetched: number[] = [];\n");
    expect(page).toMatch(/=> \{evens: \[2, 4, 6, 8\], fetched: \[1, 2, 3\]\}\n$/);
  });

  test("lists the demos within 80 columns", async () => {
    const list = await output(["demo", "--list"]);
    expect(list.match(/^\S+/gm)?.join(" ")).toBe(
      "detect-int generators endless ledger loops deck anagrams search codes procs curry dispatch logging happy paging",
    );
    expect(list).not.toMatch(/.{81}/);
  });

  test("refuses an unknown name", async () => {
    expect(await failure(["demo", "cury"], {}, 2)).toBe('no demo is named "cury"; did you mean curry?');
    expect(await failure(["demo", "constructor"], {}, 2)).toMatch(/see demo --list$/);
  });
});
