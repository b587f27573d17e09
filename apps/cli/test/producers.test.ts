import { spawn } from "node:child_process";
import { describe, expect, test } from "vitest";
import { ENTRY, env, failure, folderWith, output, result, watch } from "./command.ts";

const MACHINE = "enumerator((y) => { let n = 0; loop(() => { log.push(n); y.yield(n++); }); })";
const TICKETS = `const log = []; const e = ${MACHINE}; [e.next(), e.next(), log.length]`;

/** Runs the command on a Node that fails to load the compiler, and says when it is asked to. */
function withoutCompiler(expression) {
  const cwd = folderWith({
    "register.mjs": 'import { register } from "node:module"; register("./hooks.mjs", import.meta.url);',
    "hooks.mjs": `import { writeSync } from "node:fs";
      export function resolve(specifier, context, next) {
        if (specifier !== "@blockwise/compiler") return next(specifier, context);
        writeSync(2, "asked");
        throw new SyntaxError("too new");
      }`,
  });
  const args = ["--no-warnings", "--import", "./register.mjs", ENTRY, expression];
  return watch(spawn(process.execPath, args, { cwd, env })).finished;
}

describe.concurrent("a producer pauses exactly", () => {
  test.each([
    ["after statements", TICKETS],
    ["in one expression", `((log, e = ${MACHINE}) => [e.next(), e.next(), log.length])(await []) // done`],
    ["beside names that the compiler would use", `const blockwise = 1, library = 2; var from = 3; ${TICKETS};`],
    [
      "as a class's each, beside a chain",
      `const log = [];
      class Count extends Enumerable { each(block) { for (let n = 0; ; n++) { log.push(n); block(n); } } }
      const [a, b] = new Count();
      [a, b, from(log).map((n) => n + 1).max()]`,
    ],
  ])("%s", async (_, expression) => {
    expect(await result([expression])).toEqual([0, 1, 2]);
  });

  test("and the last statement still gives the result", async () => {
    expect(await result([`const log = [], e = ${MACHINE}; times(2, () => e.next())`])).toBe(2);
  });

  test("over the input", async () => {
    const expression =
      "let k = 1; const e = enumerator((y) => lines.each((l) => y.yield(l * k))); [e.next(), k++, e.next()]";
    expect(await result([expression], { stdin: "5\n7\n" })).toEqual([5, 1, 14]);
  });

  test("in the demo, which shows the source as written", async () => {
    const page = await output(["demo", "generators"]);
    expect(page).toContain("    loop(() => {\n");
    expect(page).toContain('=> ["print 1", "serve 1", "print 2", "serve 2"]');
    expect(page).not.toContain("pausable");
  });
});

describe.concurrent("the compiler", () => {
  test("leaves the user's own enumerator alone", async () => {
    expect(await result(["var enumerator = (f) => f.length; enumerator((y) => y.yield(1))"])).toBe(1);
  });

  test("leaves a syntax error its usual message", async () => {
    expect(await failure(["enumerator((y) => {"], {}, 2)).toMatch(/^syntax error in the expression/);
  });

  test("is not loaded without a producer", async () => {
    expect(await withoutCompiler('from(["enumerator"]).count()')).toEqual({ status: 0, stdout: "1\n", stderr: "" });
  });

  test("gives way to read-ahead if it cannot load", async () => {
    expect(await withoutCompiler(TICKETS)).toEqual({ status: 0, stdout: "0\n1\n10001\n", stderr: "asked" });
  });
});
