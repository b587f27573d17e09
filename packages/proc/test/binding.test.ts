import { type Ruby, startRuby } from "@blockwise/oracle";
import { lambda, type Parameter, proc } from "@blockwise/proc";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";

let ruby: Ruby;
beforeAll(async () => {
  ruby = await startRuby();
});

const RUNS = { seed: 3, numRuns: 1500 };

const some = (kind, names: string) =>
  fc.nat(names.length).map((count) => [...names.slice(0, count)].map((name): Parameter => [kind, name]));
const keywords = fc
  .tuple(
    fc.shuffledSubarray<Parameter>([
      ["keyreq", "j"],
      ["keyreq", "k"],
      ["key", "m"],
      ["key", "n"],
    ]),
    some("keyrest", "o"),
  )
  .map((groups) => groups.flat());
const signatures = fc
  .tuple(
    some("req", "ab"),
    some("opt", "cd"),
    some("rest", "r"),
    some("req", "yz"),
    fc.oneof(fc.constant([]), keywords),
  )
  .map((groups) => groups.flat());

/** A signature as a proc or lambda that returns its parameters, in both languages. */
const callees = fc
  .tuple(signatures, fc.constantFrom("proc", "lambda"), fc.boolean())
  .map(([parameters, kind, mayRead]) => {
    const spell = (forms, list = parameters) =>
      list.map(([kind, name]) => (forms[kind] ?? "_").replace("_", name)).join();
    const names = spell({});
    const positional = parameters.filter(([kind]) => !kind.startsWith("key"));
    const named = parameters.slice(positional.length);
    const isReadable = named.length === 0 && !positional.slice(0, -1).some(([kind]) => kind === "rest");
    const isRead = mayRead && isReadable;
    const list = [
      spell({ opt: "_ = 50", rest: isRead ? "..._" : "_" }, positional),
      named.length ? `{ ${spell({ key: "_ = 70", keyrest: "..._" }, named)} }` : "",
    ];
    // It returns null for nil: handed on to another function, `undefined` would ask for a default.
    const fn = new Function(`return (${list.filter(Boolean).join()}) => [${names}].map((x) => x ?? null)`)();
    const wrap = kind === "proc" ? proc : lambda;
    return {
      rb: `${kind} { |${spell({ opt: "_ = 50", rest: "*_", keyreq: "_:", key: "_: 70", keyrest: "**_" })}| [${names}] }`,
      js: isRead ? wrap(fn) : wrap(fn, { parameters }),
      takesKeywords: named.length > 0,
    };
  });

const digit = fc.nat(9);
const value = fc.oneof(
  digit,
  fc.constant(null),
  fc.array(fc.oneof(digit, fc.array(digit, { maxLength: 2 })), { maxLength: 7 }),
);
const argumentLists = fc.oneof(fc.array(value, { maxLength: 8 }), fc.tuple(value));
const keywordLists = fc.option(
  fc.dictionary(fc.constantFrom("j", "k", "m", "x", "a-b"), digit, { noNullPrototype: true }),
);

const toRuby = (data) => JSON.stringify(data).replaceAll("null", "nil");

function answer(run) {
  try {
    return { value: JSON.parse(JSON.stringify(run())) };
  } catch (error) {
    return { error: error.name, message: error.message };
  }
}

test("a call binds its arguments, or fails, exactly as in Ruby", () => {
  fc.assert(
    fc.property(callees, argumentLists, keywordLists, ({ rb, js, takesKeywords }, args, named) => {
      // Where no keywords are taken, an object is one more positional argument.
      const last = named ? `, ${takesKeywords ? "**" : ""}${toRuby(named)}` : "";
      expect(answer(() => js(...args, ...(named ? [named] : [])))).toEqual(ruby.ask(`${rb}.(*${toRuby(args)}${last})`));
    }),
    { ...RUNS, numRuns: 4000 },
  );
});

test("arity, parameters and kind are Ruby's", () => {
  fc.assert(
    fc.property(callees, ({ rb, js }) => {
      expect([js.arity, js.parameters, js.isLambda]).toEqual(
        ruby.value(`f = ${rb}; [f.arity, f.parameters, f.lambda?]`),
      );
    }),
    RUNS,
  );
});

test("curry waits for the same arguments as Ruby's, however they are grouped", () => {
  const groups = fc.array(fc.array(value, { maxLength: 3 }), { maxLength: 6 });
  fc.assert(
    fc.property(callees, fc.option(fc.nat(7)), groups, ({ rb, js }, arity, calls) => {
      const ours = answer(() => {
        const last = calls.reduce((f, args) => (typeof f === "function" ? f(...args) : f), js.curry(arity));
        return typeof last === "function" ? [last.isLambda, last.arity, last.parameters] : last;
      });
      const theirs = ruby.ask(`
        f = ${toRuby(calls)}.inject(${rb}.curry(${arity ?? ""})) { |f, args| f.is_a?(Proc) ? f.(*args) : f }
        f.is_a?(Proc) ? [f.lambda?, f.arity, f.parameters] : f`);
      expect(ours).toEqual(theirs);
    }),
    RUNS,
  );
});

test("a composition has Ruby's kind, arity and result", () => {
  const operators = fc.constantFrom(["andThen", ">>"], ["compose", "<<"]);
  fc.assert(
    fc.property(callees, callees, operators, argumentLists, (f, g, [ours, theirs], args) => {
      const composed = f.js[ours](g.js);
      const source = `(${f.rb} ${theirs} ${g.rb})`;
      expect([composed.isLambda, composed.arity]).toEqual(ruby.value(`h = ${source}; [h.lambda?, h.arity]`));
      expect(answer(() => composed(...args))).toEqual(ruby.ask(`${source}.(*${toRuby(args)})`));
    }),
    RUNS,
  );
});
