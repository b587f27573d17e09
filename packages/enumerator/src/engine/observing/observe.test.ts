import { breakable, isJump } from "@blockwise/control";
import { from, type Lazy, type ObservedEvent, observe, range } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { inspect } from "@blockwise/values";
import fc from "fast-check";
import { expect, test } from "vitest";

const spell = ({ type, stage, value }: ObservedEvent) =>
  `${stage.name} ${type}${value === undefined ? "" : ` ${inspect(value)}`}`;

function listener() {
  const heard: string[] = [];
  return { heard, hear: (event: ObservedEvent) => event.type !== "start" && heard.push(spell(event)) };
}

function story(body: () => unknown) {
  const { heard, hear } = listener();
  observe(hear, body);
  return heard.join("; ");
}

test("a lazy chain is one run, and a stop comes after the value that caused it", () => {
  const evens = range(1)
    .lazy()
    .select((n) => n % 2 === 0);
  expect(story(() => evens.first(1))).toBe(
    "source pass 1; select drop 1; source pass 2; select pass 2; first pass 2; first stop; first result [2]",
  );
});

test("each eager call is a run, whose source is the result of the one before", () => {
  const events: ObservedEvent[] = [];
  const chain = () => from([1]).take(5).sum();
  expect(observe((event) => events.push(event), chain)).toBe(1);
  const stages = events.filter(({ type }) => type === "start").map(({ stage }) => stage);
  expect(stages.map(({ position, name, args }) => `${position} ${name} ${inspect(args)}`)).toEqual([
    "0 source [[1]]",
    "1 take [5]",
    "0 source [[1]]",
    "1 sum []",
  ]);
  expect(stages[2]?.args[0]).toBe(events.find(({ type }) => type === "result")?.value);
});

test("what is held, flushed and spread is told", () => {
  expect(story(() => [...range(1, 3).eachSlice(2)])).toBe(
    "source pass 1; eachSlice hold 1; source pass 2; eachSlice pass [1, 2]; " +
      "source pass 3; eachSlice hold 3; eachSlice pass [3]",
  );
  expect(story(() => from([0, 2]).flatMap((n) => Array(n).fill(n)))).toBe(
    "source pass 0; flatMap drop 0; source pass 2; flatMap pass 2; flatMap pass 2; flatMap result [2, 2]",
  );
});

test("one call is one stage", () => {
  expect(story(() => from(["a", "b"]).grep(/b/, (s) => s + s))).toBe(
    'source pass "a"; grep drop "a"; source pass "b"; grep pass "bb"; grep result ["bb"]',
  );
});

test("a stage can stop before any value", () => {
  expect(story(() => range(1).first(0))).toBe("first stop; first result []");
});

test("errors and jumps are told, and go on their way", () => {
  const thrown: unknown[] = [];
  const hear = ({ type, value }: ObservedEvent) => type === "throw" && thrown.push(value);
  expect(() => observe(hear, () => from([""]).map(JSON.parse))).toThrow(SyntaxError);
  expect(observe(hear, () => breakable((brk) => range(7).each(brk)))).toBe(7);
  expect(thrown.map((value) => (isJump(value) ? "jump" : (value as Error).name))).toEqual(["SyntaxError", "jump"]);
});

test("chains inside a block or the observer are left out", () => {
  expect(story(() => from([2]).map((n) => from([n, n]).sum()))).toBe("source pass 2; map pass 4; map result [4]");
  const types: string[] = [];
  const hear = ({ type }: ObservedEvent) => types.push(from([type]).join(""));
  observe(hear, () => from([]).count());
  expect(types).toEqual(["start", "start", "result"]);
});

test("a hot chain is still observed", () => {
  const chain = () => range(1, 5000).count((n) => n > 1);
  for (let run = 0; run < 50; run++) chain();
  expect(story(chain).match(/count hold/g)).toHaveLength(5000);
});

test("nothing is told after the body has ended, however it ends", () => {
  const { heard, hear } = listener();
  const numbers = range(1).each();
  observe(hear, () => numbers.next());
  expect(() => observe(hear, () => JSON.parse(""))).toThrow(SyntaxError);
  expect([numbers.next(), from([1]).sum()]).toEqual([2, 1]);
  expect(heard).toEqual(["source pass 1"]);
});

test("an async body is observed until it settles", async () => {
  const { heard, hear } = listener();
  const body = async () => {
    await null;
    return fromAsync([1]).sum(async (n) => n * 2);
  };
  expect(await observe(hear, body)).toBe(2);
  from([1]).sum();
  expect(heard).toEqual(["source pass 1", "sum hold 1", "sum result 2"]);
});

test("async bodies may end in any order", async () => {
  const [early, late] = [listener(), listener()];
  const first = observe(early.hear, async () => {});
  await observe(late.hear, () => first.then(() => from([]).count()));
  from([1]).sum();
  expect([early.heard, late.heard]).toEqual([[], ["count result 0"]]);
});

test("observing changes no result", () => {
  const stage = fc.constantFrom<(chain: Lazy<number>) => Lazy<number>>(
    (chain) => chain.map((n) => n + 1),
    (chain) => chain.reject((n) => n % 3 === 0),
    (chain) => chain.flatMap((n) => (n % 2 ? [n, n] : [])),
    (chain) => chain.eachSlice(2).map((slice) => slice.length),
    (chain) => chain.zip(range(1)).map(([a, b = 0]) => a * b),
    (chain) => chain.grep(range(1, 6), (n) => n * 2),
    (chain) => chain.dropWhile((n) => n < 4),
    (chain) => chain.take(3),
    (chain) => chain.sort().lazy(),
  );
  const property = fc.property(fc.array(fc.nat(9)), fc.array(stage, { maxLength: 5 }), (values, stages) => {
    const run = () => stages.reduce((chain, add) => add(chain), from(values).lazy()).toArray();
    expect(observe(() => {}, run)).toEqual(run());
  });
  fc.assert(property, { seed: 1 });
});

test("bad arguments fail at the call", () => {
  expect(() => observe(1 as never, () => {})).toThrow(/observe: expected an observer/);
  expect(() => observe(() => {}, 1 as never)).toThrow(/observe: expected/);
});
