import { startRuby } from "@blockwise/oracle";
import { compare, inspect, succ } from "@blockwise/values";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "./support.ts";

const ruby = await startRuby();
const sample = (arbitrary) => fc.sample(arbitrary, { ...SEEDED, numRuns: 2000 });
const stringsOf = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 6 });

function toRuby(value) {
  if (value === undefined) return "nil";
  if (typeof value === "string") return `"${[...value].map((c) => `\\u{${c.codePointAt(0).toString(16)}}`).join("")}"`;
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${value.map(toRuby)}]`;
  if (value instanceof Set) return `Set${toRuby([...value])}`;
  if (value instanceof Map) return `{${[...value].map(([k, v]) => `${toRuby(k)} => ${toRuby(v)}`)}}`;
  return `{${Object.entries(value).map(([k, v]) => `${toRuby(k)}.to_sym => ${toRuby(v)}`)}}`;
}

function expectSame(inputs, ours, rubyBlock) {
  const answers = ruby.value(`${toRuby(inputs)}.map { ${rubyBlock} }`);
  expect(inputs.map((input) => [input, ours(input)])).toEqual(inputs.map((input, i) => [input, answers[i]]));
}

test("succ", () => {
  expectSame(sample(stringsOf("azZAy099-. /~\x7f")), succ, "it.succ");
  expectSame(sample(stringsOf("z9-éÿöΡωя٩ん😀\u07ff\ud7ff\uffff\u{10ffff}")), succ, "it.succ");
});

test("compare", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(-1, 0, 1, 1n, 1.5, 2n ** 70n),
      stringsOf("aB\uff5e😀"),
      fc.array(fc.oneof(tie("value"), fc.constantFrom(undefined, true)), { maxLength: 3 }),
    ),
  }));
  const attempt = ([a, b]) => {
    try {
      return compare(a, b);
    } catch (error) {
      return error.name;
    }
  };
  expectSame(sample(fc.tuple(value, value)), attempt, '|a, b| (a <=> b) || "ArgumentError"');
});

test("inspect", () => {
  const text = stringsOf('a#{$@"\\ \0\x07\b\t\n\v\f\r\x1b\x7f\x85\xa0é\u200b\u2028\u0378😀\u{10ffff}');
  const float = fc.double({ noNaN: true, noDefaultInfinity: true });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(undefined, true, 2n ** 70n),
      float.filter((x) => !Number.isInteger(x) || Math.abs(x) >= 1e21),
      fc.integer().map((n) => n / 1024),
      text,
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(fc.integer(), { maxLength: 3 }).map((numbers) => new Set(numbers)),
      fc.array(fc.tuple(text, tie("value")), { maxLength: 2 }).map((entries) => new Map(entries)),
      fc.dictionary(stringsOf("aZé_1? "), tie("value"), { maxKeys: 2 }),
    ),
  }));
  expectSame(sample(value), inspect, "it.inspect");
});
