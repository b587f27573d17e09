import { lambda } from "@blockwise/proc";
import { parseExpressionAt } from "acorn";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";

const evaluate = (source: string) => new Function(`return ${source}`)();

/** What a real parser sees in the function's own text. */
function parsed(fn) {
  const text = String(fn);
  const parse = (source) => parseExpressionAt(source, 0, { ecmaVersion: "latest" });
  let node;
  try {
    node = parse(`({${text}})`).properties[0].value;
  } catch {
    node = parse(`(${text})`);
  }
  return node.params.map((each) => {
    const kind = { AssignmentPattern: "opt", RestElement: "rest" }[each.type] ?? "req";
    const { name } = each.left ?? each.argument ?? each;
    return name ? [kind, name] : [kind];
  });
}

const gap = fc.constantFrom("", " ", "\n", "/* , ) = ( */", "// ), x = `\n", "\t");
const atom = fc.constantFrom(
  ...["1", "x", '"),("', "'\\')'", '"\\\\"', "`),`", "/[),/]\\)/g", "/=,/", "x / 2 / x", "x++ / 2", "x.in / 2"],
  ...["x >= 1", "x == 1", "(x = 2)", "x?.y ?? 3", "1e3", "class { m(p, q) {} }", "typeof /\\(/", "p => p"],
);
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    atom,
    fc
      .tuple(
        fc.constantFrom(
          // biome-ignore lint/suspicious/noTemplateCurlyInString: this is source code
          ...["(A, B)", "[A, B]", "{ p: A, [B]: 1 }", "f(A, B)", "`(${A}),${B}}`", "x ? A : B", "(A) / (B)"],
          ...["(p, q = A) => (B)", "function (p = A) { if (p) /\\)/.test(B); }", "() => { return A; }"],
        ),
        tie("expression"),
        tie("expression"),
      )
      .map(([form, a, b]) => form.replace(/[AB]/g, (hole) => (hole === "A" ? a : b))),
  ),
}));
const target = fc.constantFrom(
  "N",
  "N",
  "$N",
  "πN",
  "\\u0061N",
  "\\u{62}N",
  "{ p: N }",
  "[, N]",
  "{ N = 1, ...NN }",
  "[{ N }]",
);
const list = fc
  .tuple(
    fc.array(fc.tuple(target, fc.option(expression, { freq: 2 }), gap), { maxLength: 4 }),
    fc.constantFrom("", "...r", "... [r]", ","),
  )
  .map(([parameters, end]) => {
    const parts = parameters.map(
      ([name, fallback, space], index) =>
        `${space}${name.replaceAll("N", `n${index}`)}${space}${fallback ? `=${space} ${fallback}` : ""}`,
    );
    return end.startsWith("...") ? [...parts, end].join() : parts.join() + (parts.length ? end : "");
  });
const methodName = fc.constantFrom(..."m async get class function if '(a)' 1 [f(1,2)] [`(`] [(p)=>p]".split(" "));
const form = fc.oneof(
  fc.constantFrom("(L) => 0", "async (L) => {}", "function (L) {}", "function/*(*/g(L) {}", "async function* g(L) {}"),
  fc
    .tuple(fc.constantFrom("", "async ", "*", "async *"), methodName)
    .map(([prefix, name]) => `((f) => Object.values({ ${prefix}${name}(L) {} })[0])(() => "k")`),
);
const sources = fc.tuple(form, list).map(([outline, parameters]) => outline.replace("(L)", () => `(${parameters})`));

test("reads the same parameters as a parser does", () => {
  fc.assert(
    fc.property(sources, (source) => {
      const fn = evaluate(source);
      expect(lambda(fn).parameters).toEqual(parsed(fn));
    }),
    { seed: 3, numRuns: 3000 },
  );
});

test("and so it does once the code is minified or compiled for older engines", () => {
  fc.assert(
    fc.property(sources, fc.boolean(), fc.constantFrom("esnext", "es2017", "es2015"), (source, minify, target) => {
      const { code } = transformSync(`box.fn = ${source}`, { minify, target });
      const box = { fn: () => {} };
      new Function("box", code)(box);
      expect(lambda(box.fn).parameters).toEqual(parsed(box.fn));
    }),
    { seed: 3, numRuns: 400 },
  );
});

test.each([
  ["x => (x, 1)", [["req", "x"]]],
  ["async x=>x", [["req", "x"]]],
  ["async => 1", [["req", "async"]]],
  [
    "new (class { #m(a, b = 1) {} m = this.#m })().m",
    [
      ["req", "a"],
      ["opt", "b"],
    ],
  ],
  ["Object.getOwnPropertyDescriptor({ set p(v) {} }, 'p').set", [["req", "v"]]],
  [
    "new Function('a', 'b = 1', '')",
    [
      ["req", "a"],
      ["opt", "b"],
    ],
  ],
  ["function (a = 1) { return '{ [native code] }' }", [["opt", "a"]]],
  ["Object.assign((a) => a, { toString: () => '(x, y) => 0' })", [["req", "a"]]],
])("reads %s", (source, parameters) => {
  expect(lambda(evaluate(source)).parameters).toEqual(parameters);
});

test("falls back to length where the text shows no parameters", () => {
  expect(lambda(Math.pow).parameters).toEqual([["req"], ["req"]]);
  expect(lambda(Math.abs).arity).toBe(1);
  expect(lambda(((_a, _b, _c) => 0).bind(null, 1)).arity).toBe(2);
  expect(lambda(evaluate("class A extends (Object) { m(x, y) {} constructor(a) {} }")).arity).toBe(1);
});

test("reads a text once, and remembers only so many", () => {
  const read = (n) => lambda(evaluate(`(p${n}) => 0`)).parameters;
  const first = read(0);
  expect(read(0)).toBe(first);
  for (let n = 1; n <= 2000; n++) read(n);
  expect(read(0)).not.toBe(first);
  expect(read(0)).toEqual(first);
});

test("shared parameters cannot be changed", () => {
  const { parameters } = lambda((a) => a);
  expect([Object.isFrozen(parameters), Object.isFrozen(parameters[0])]).toEqual([true, true]);
});

test.each([
  "(a=function(){}/2,b=1/3,c)=>0",
  "(a=class{} /* half */ /2,b=/[,)]/,c)=>0",
  "(a=function(){}/ /,x/.lastIndex,b=()=>{{}/,[)]/.test('')},c)=>0",
])("a slash after a brace is read rightly in %s", (source) => {
  expect(lambda(new Function(`return ${source}`)()).parameters.map(([, name]) => name)).toEqual(["a", "b", "c"]);
});
