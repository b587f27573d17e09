// What a newcomer reads after a common mistake, from the built declarations.
import { expect, test } from "vitest";
import { typeChecker } from "../src/checking/types.ts";
import { exampleOf } from "../src/finding/examples.ts";
import { blocksOf } from "../src/finding/markdown.ts";

const SETTING = `import { from } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
const users = from<{ name: string; age: number; score?: number }>([]);
const numbers = from([1, 2]);
const counts = from(["a"]).tally();`;

const INDEX = "for an index use withIndex";
const EACH_INDEX = "for an index use eachWithIndex";
const NEEDS_BLOCK = "a lazy or async chain needs the block";

/** A mistake, its cure, and the most lines that its error may take. TypeScript lists two overloads that fail. */
const MISTAKES = [
  ["users.sum((u) => u.name)", "returns a number; for nil use ?? 0, for strings sum('', block)", 3],
  ["users.sum((u) => u.score)", "for nil use ?? 0", 3],
  ['users.sum("age")', "a block of one argument", 3],
  ["users.sum((u, i) => u.age * i)", "a block of one argument", 3],
  ["users.sum()", "not numbers: use a block", 3],
  ['from(["a"]).sum()', "for strings join()", 3],
  ["from([1, undefined]).sum()", "for nil compact()", 3],
  ["fromAsync(users).sum()", "not numbers: use a block", 3],
  ["users.toHash()", "not pairs: use a block", 3],
  ...["map", "flatMap", "filterMap", "dropWhile", "groupBy", "chunk"].map((name) => [
    `users.${name}((u, i) => u.age + i)`,
    INDEX,
    3,
  ]),
  ...["select", "filter", "reject", "takeWhile", "partition", "find", "findIndex"].map((name) => [
    `users.${name}((u, i) => u.age > i)`,
    INDEX,
    8,
  ]),
  ...["each", "forEach", "tapEach", "uniq", "toSet", "all", "some"].map((name) => [
    `users.${name}((u, i) => u.age > i)`,
    EACH_INDEX,
    3,
  ]),
  ["users.map((u, i, all) => all[i]).select((u) => u.age > 1).first()", INDEX, 3],
  ["numbers.map((a: number, b: number) => a + b)", INDEX, 3],
  ["numbers.lazy().map((n, i) => n + i)", INDEX, 3],
  ["numbers.map((n) => n, {})", "there is no thisArg", 1],
  ["fromAsync(numbers).map((n, i) => n + i)", EACH_INDEX, 3],
  ["fromAsync(numbers).each((n, i) => n + i)", EACH_INDEX, 3],
  ["counts.each((key, count) => key.repeat(count))", "for a pair ([a, b])", 3],
  ["counts.select((key, count) => count > 1)", "use ([key, value])", 3],
  ["numbers.eachCons(2, (a, b) => a + b)", "use ([a, b])", 3],
  ["users.sortBy((a, b) => a.age - b.age)", "for a comparator use sort", 3],
  ["users.maxBy((a, b) => a.age - b.age)", "for a comparator use min or max", 7],
  ["users.sort((u) => u.name)", "for a key use sortBy", 3],
  ["users.max((u) => u.name)", "for a key use maxBy", 7],
  ["numbers.inject((sum, n) => sum + n, 0)", "use inject(initial, block) or reduce(block, initial)", 5],
  ["numbers.reduce(0, (sum, n) => sum + n)", "use reduce(block, initial) or inject(initial, block)", 5],
  ['numbers.inject(0, (sum, n) => "#" + n)', "Type 'string' is not assignable to type 'number'", 1],
  ["numbers.lazy().map().withIndex((n, i) => n + i)", NEEDS_BLOCK, 1],
  ["numbers.lazy().select()", NEEDS_BLOCK, 1],
  ["fromAsync(numbers).reject()", NEEDS_BLOCK, 1],
  ["from(Promise.resolve([1]))", "use fromAsync", 6],
];

const CURED = [
  "users.sum((u) => u.score ?? 0)",
  "users.sum('', (u) => u.name)",
  "from([1, undefined]).compact().sum()",
  "users.toHash((u) => [u.name, u])",
  ...["map", "flatMap", "filterMap", "dropWhile", "groupBy", "chunk", "select", "partition", "find", "findIndex"].map(
    (name) => `users.${name}().withIndex((u, i) => u.age > i)`,
  ),
  "numbers.lazy().eachWithIndex().map(([n, i]) => n + i)",
  "fromAsync(numbers).eachWithIndex().map(([n, i]) => n + i)",
];

const examples = new Map(
  [...MISTAKES.map(([code]) => code), ...CURED].map((code) => {
    const text = `${SETTING}\n${code};`;
    return [code, exampleOf(blocksOf("page.md", `\`\`\`ts\n${text}\n\`\`\`\n`)[0], text)];
  }),
);
const faultsOf = typeChecker([...examples.values()]);

test.each(MISTAKES)("%s gives one short error that names the cure", (code, cure, mostLines) => {
  const errors = faultsOf(examples.get(code));
  expect(errors).toEqual([expect.stringContaining(cure)]);
  expect(errors[0].split("\n").length, errors[0]).toBeLessThanOrEqual(mostLines);
});

test.each(CURED)("%s compiles", (code) => expect(faultsOf(examples.get(code))).toEqual([]));
