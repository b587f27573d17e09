// The checker's own tests: each kind of mistake in a page must be caught, at its line.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { excerptFaults } from "../src/checking/excerpts.ts";
import { linkFaults } from "../src/checking/links.ts";
import { typeChecker } from "../src/checking/types.ts";
import { commentExamples, exampleOf } from "../src/finding/examples.ts";
import { blocksOf } from "../src/finding/markdown.ts";
import { root } from "../src/repository.ts";
import { programFaults } from "../src/running/program.ts";
import { sessionFaults } from "../src/running/session.ts";
import { Stage } from "../src/running/stage.ts";

const stage = new Stage();
afterAll(() => stage.remove());

/** A block whose code starts on line 4. */
const block = (language, code, above = "") =>
  blocksOf("page.md", `# T\n${above}\n\`\`\`${language}\n${code}\n\`\`\`\n`)[0];
const example = (code) => exampleOf(block("ts", code), code);
const faultAt = (line, text) => [expect.stringMatching(new RegExp(`^page\\.md:${line}: .*${text}`, "s"))];

describe("a program", () => {
  test.each([
    ["a value", "[1, undefined]; // => [1, nil]"],
    ["a claim on the next line", 'await Promise.resolve("a");\n// => "a"'],
    ["an error and its message", 'throw new RangeError("far"); // throws RangeError: far'],
    ["a claim's spelling inside a string", '"1; // => 2".length; // => 10'],
  ])("passes with %s", (_, code) => expect(programFaults(example(code), stage)).toEqual([]));

  test.each([
    ["a wrong value", "1;\n1 + 1; // => 3", 5, 'got "=> 2"'],
    ["a value that is wrong the second time", "for (const n of [1, 2]) {\n  n; // => 1\n}", 5, 'got "=> 2"'],
    ["a missing error", "1; // throws TypeError", 4, "no error"],
    ["the wrong error", "BigInt(0.5); // throws TypeError", 4, "RangeError"],
    ["an error whose name only starts the same", "BigInt(0.5); // throws Range", 4, "RangeError"],
    ["a claim that is not reached", "() => {\n  1; // => 1\n};", 5, "never evaluated"],
    ["a claim about no expression", "const n = 1; // => 1", 4, "never evaluated"],
    ["a claim inside an expression", "[\n  1, // => 1\n];", 5, "never evaluated"],
    ["an early exit", "process.exit(0);\n1; // => 1", 5, "never evaluated"],
    ["an error that nothing claims", '1;\n\nthrow new Error("boom");', 6, "boom"],
    ["a promise that never settles", "await new Promise(() => {});", 4, "did not run to its end"],
  ])("fails on %s", (_, code, line, text) => expect(programFaults(example(code), stage)).toEqual(faultAt(line, text)));

  const counting = (top, above, claim) =>
    example(`import { enumerator, times } from "@blockwise/enumerator";\n${top}\nlet n = 0;\n${above}
const e = enumerator((y) => times(3).each(() => y.yield(++n)));\ne.next();\nn; // => ${claim}`);

  test("must hold with the compiler and without, unless it says which it shows", () => {
    expect(programFaults(counting("", "", 3), stage)).toEqual(faultAt(10, 'got "=> 1" .with the compiler'));
    expect(programFaults(counting("", "", 1), stage)).toEqual(faultAt(10, 'got "=> 3"$'));
    expect(programFaults(counting("", "// blockwise-ignore", 3), stage)).toEqual([]);
    expect(programFaults(counting("// With the compiler", "", 1), stage)).toEqual([]);
    expect(programFaults(counting("// With the compiler", "", 3), stage)).toEqual(faultAt(10, 'got "=> 1"'));
  });
});

test("types are strict, are the built ones, and need their imports", () => {
  const examples = [
    example("(n) => n;"),
    example('import { from } from "@blockwise/enumerator";\nconst text: string[] = from([1]).toArray();'),
    example("from([1]);"),
  ];
  expect(examples.map(typeChecker(examples))).toEqual([
    faultAt(4, "implicitly has an 'any'"),
    faultAt(5, "not assignable"),
    faultAt(4, "Cannot find name 'from'"),
  ]);
});

test("a doc comment's example has the libraries in scope, and may reuse their names", () => {
  const source =
    "interface A {\n  /**\n   * A.\n   * @example\n   * const [tag] = [2];\n   * times(tag).size; // => 3\n   */\n}";
  const [found] = commentExamples("page.md", source);
  expect(programFaults(found, stage)).toEqual(faultAt(6, 'got "=> 2"'));
});

describe("a console block", () => {
  const faults = (code) => sessionFaults(block("console", code), stage);

  test("is compared command by command", () => {
    expect(faults("$ blockwise '1 + 1'\n2\n$ blockwise '2 + 2'\n5")).toEqual(faultAt(6, "prints\n4"));
  });

  test("must show errors too", () => expect(faults("$ echo oops >&2")).toEqual(faultAt(4, "oops")));

  test("must hold a command", () => expect(faults("blockwise 1")).toEqual(faultAt(4, "starts with")));

  test("writes to a copy of the repository", () => {
    expect(faults("$ head -c 3 LICENSE > written.txt\n$ cat written.txt\nMIT")).toEqual([]);
    expect(existsSync(join(root, "written.txt"))).toBe(false);
  });
});

test("an excerpt must be verbatim", () => {
  const faults = (code, file = "pnpm-workspace.yaml") => excerptFaults(block("ts", code, `<!-- excerpt: ${file} -->`));
  expect(faults("packages:\n  - packages/*")).toEqual([]);
  expect(faults("packages:\n- packages/*")).toEqual(faultAt(4, "not in pnpm-workspace.yaml"));
  expect(faults("packages:", "gone.ts")).toEqual(faultAt(4, "there is no gone.ts"));
});

test("a link must lead to a file and a heading", () => {
  const good = "## A `b`, c\n[1](LICENSE) [2](#a-b-c) [3](https://example.com) `[4](code)`\n";
  expect(linkFaults("page.md", good)).toEqual([]);
  for (const bad of ["[x](gone.md)", "[x](#gone)", "[x](docs/values.md#gone)", '<img src="gone.svg">']) {
    expect(linkFaults("page.md", good + bad)).toEqual(faultAt(3, "gone.* leads nowhere"));
  }
});
