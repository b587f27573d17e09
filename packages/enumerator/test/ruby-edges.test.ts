// Single expressions, each beside its Ruby, where the answer is easy to get wrong.
import { loop } from "@blockwise/control";
import {
  enumerator,
  enumFor,
  from,
  Hash,
  produce,
  range,
  StopIteration,
  times,
  withEnumerable,
} from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { startRuby } from "@blockwise/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { logged } from "./support/logged.ts";
import { outcome, RUBY_PLAIN } from "./support/plain.ts";

const ruby = await startRuby();
ruby.define(`${RUBY_PLAIN}
  def three = Enumerator.new { |y| y << 1 << 2 << 3; "done" }
  def result_of(e) = loop { e.next }
`);

function askRuby(source) {
  const { message: _, ...answer } = ruby.ask(`plain(begin; ${source}; end)`);
  return answer;
}

const three = () =>
  from(function* () {
    yield* [1, 2, 3];
    return "done";
  });
const resultOf = (e) => loop(() => void e.next());
const exclusive = { exclusive: true };
const hash = () => from({ a: 1, b: null }).toHash();

test.each([
  ["three.each {}", () => three().each(() => {})],
  ["result_of([1].each)", () => resultOf(from([1]))],
  ["result_of(three.lazy)", () => resultOf(three().lazy())],
  [
    "result_of(three.lazy.map { 1 })",
    () =>
      resultOf(
        three()
          .lazy()
          .map(() => 1),
      ),
  ],
  ["result_of(three.with_index)", () => resultOf(three().withIndex())],
  ["result_of(three.with_object(5))", () => resultOf(three().withObject(5))],
  ["result_of(three.select)", () => resultOf(three().select())],
  ["result_of(three.cycle(1))", () => resultOf(three().cycle(1))],
  ["three.each_with_index {}", () => three().eachWithIndex(() => {})],
  ["three.zip([1]) {}", () => three().zip([1], () => {})],
  [
    "three.chain([1]).each {}",
    () =>
      three()
        .chain([1])
        .each(() => {}),
  ],
  ["3.times {}", () => times(3, () => {})],

  [
    "three.map.with_index.each { |x, i| x * i }",
    () =>
      three()
        .map()
        .withIndex()
        .each(([x, i]) => x * i),
  ],
  [
    "three.map.each_with_index { |x, i| x * i }",
    () =>
      three()
        .map()
        .eachWithIndex((x, i) => x * i),
  ],
  ["three.map.with_index.with_index.to_a", () => three().map().withIndex().withIndex().toArray()],
  [
    "three.map.with_object([]) { 1 }",
    () =>
      three()
        .map()
        .withObject([], () => 1),
  ],
  [
    "three.map.lazy.each { 5 }",
    () =>
      three()
        .map()
        .lazy()
        .each(() => 5),
  ],
  ["three.take_while.to_a", () => three().takeWhile().toArray()],
  ["three.drop_while.to_a", () => three().dropWhile().toArray()],
  [
    "three.drop_while.with_index { |_, i| i < 1 }",
    () =>
      three()
        .dropWhile()
        .withIndex((_, i) => i < 1),
  ],
  [
    "three.chunk.with_index { |_, i| i / 2 }.to_a",
    () =>
      three()
        .chunk()
        .withIndex((_, i) => i >> 1)
        .toArray(),
  ],
  [
    "three.max_by(2).with_index { |_, i| -i }",
    () =>
      three()
        .maxBy(2)
        .withIndex((_, i) => -i),
  ],
  [
    "three.find.with_index { |_, i| i == 1 }",
    () =>
      three()
        .find()
        .withIndex((_, i) => i === 1),
  ],
  [
    "three.partition.with_index(1) { |_, i| i.odd? }",
    () =>
      three()
        .partition()
        .withIndex(1, (_, i) => i % 2),
  ],
  ["[1, 2].enum_for(:map).with_index { |x, i| x * i }", () => enumFor([1, 2], "map").withIndex((x, i) => x * i)],
  ["[[1].each.map.size, [1].each.find.size]", () => [from([1]).map().size, from([1]).find().size]],
  [
    "three.lazy.with_index { 0 }.to_a",
    () =>
      three()
        .lazy()
        .withIndex(() => 0)
        .toArray(),
  ],
  ["three.lazy.select", () => three().lazy().select()],
  ["Enumerator.new { |y| y.yield(1) }.each { _1 + 4 }", () => enumerator((y) => y.yield(1)).each((x) => x + 4)],
  ["e = three; e.feed 1; e.feed 2", () => [three()].map((e) => [e.feed(1), e.feed(2)])],
  [
    "e = Enumerator.new { |y| [y.yield(1), y.yield(2)] }; e.feed 7; e.next; e.next; e.feed 8; result_of(e)",
    () => {
      const e = from(function* () {
        return [yield 1, yield 2];
      });
      e.feed(7);
      e.next();
      e.next();
      e.feed(8);
      return resultOf(e);
    },
  ],
  [
    "n = 0; e = Enumerator.new { |y| y << (n += 1); raise 'x' }; [e.next, (e.next rescue nil), e.next]",
    () => {
      let n = 0;
      const e = from(function* () {
        yield ++n;
        throw new Error();
      });
      return [e.next(), outcome(() => e.next()).value, e.next()];
    },
  ],

  ["[0.1, 0.2, 0.3, 1e16, -1e16].each.sum", () => from([0.1, 0.2, 0.3, 1e16, -1e16]).sum()],
  ["[0.1, Float::INFINITY].each.sum", () => from([0.1, Infinity]).sum()],
  ["[2**64, 1].each.sum.to_s", () => String(from([2n ** 64n, 1]).sum())],
  ["[2, 0.5].each.sum", () => from([2n, 0.5]).sum()],
  ['%w[a b].each.sum("-")', () => from(["a", "b"]).sum("-")],
  ["[[1], [2]].each.sum([0])", () => from([[1], [2]]).sum([0])],
  ['["a"].each.sum', () => from(["a"]).sum()],
  ["[nil].each.sum", () => from([null]).sum()],
  ["[1].each.to_h", () => from([1]).toHash()],
  ["[[1]].each.to_h", () => from([[1]]).toHash()],
  ["[1].each.zip(1)", () => from([1]).zip(1)],
  ["[1, nil].each.sort", () => from([1, undefined]).sort()],
  ["[nil].each.sort", () => from([undefined]).sort()],
  ["[1, Float::NAN].each.max_by { _1 }", () => from([1, Number.NaN]).maxBy((x) => x)],
  ["[1, Float::NAN].each.sort_by { _1 }", () => from([1, Number.NaN]).sortBy((x) => x)],
  ['["\\u{1F600}", "\\u{FF5E}", "a"].each.sort', () => from(["\u{1F600}", "\u{FF5E}", "a"]).sort()],
  ["[1, 2].each.max { nil }", () => from([1, 2]).max(() => undefined)],
  [
    "[1, 2].each.find(-> { 7 }) { false }",
    () =>
      from([1, 2]).find(
        () => 7,
        () => false,
      ),
  ],
  ["[nil, 1].each.count(nil)", () => from([null, 1]).count(undefined)],
  ["[nil].each.all?(nil)", () => from([null]).all(undefined)],
  ["[1, 2].each.tally({ 1 => 5 })", () => from([1, 2]).tally(new Hash([[1, 5]]))],
  ["[1].each.cycle(-1).to_a", () => from([1]).cycle(-1).toArray()],
  ["[[1, [2, nil]], 3].join('-')", () => from([[1, [2, null]], 3]).join("-")],
  ["(1..3).lazy.take(0).chain([9]).to_a", () => range(1, 3).lazy().take(0).chain([9]).toArray()],
  [
    "[(1..).chain(three).size, three.chain(1..).size]",
    () => [range(1).chain(three()).size, three().chain(range(1)).size],
  ],
  ["Enumerator.produce { 5 }.first(2)", () => produce(() => 5).first(2)],
  [
    "Enumerator.produce(1) { _1 > 2 ? raise(StopIteration) : _1 + 1 }.to_a",
    () =>
      produce(1, (n) => {
        if (n > 2) throw new StopIteration();
        return n + 1;
      }).toArray(),
  ],

  ['{ "a" => 1, "b" => nil }.compact', () => hash().compact()],
  ['{ "a" => 1, "b" => nil }.include?("b")', () => hash().includes("b")],
  ['{ "a" => 1, "b" => nil }.find_all { |_, v| v }', () => hash().findAll(([, v]) => v)],
  [
    '{ "a" => 1, "b" => nil }.reject.with_index { |_, i| i == 0 }',
    () =>
      hash()
        .reject()
        .withIndex((_, i) => i === 0),
  ],
  ['{ "b" => nil }.fetch("b", 2)', () => hash().fetch("b", 2)],
  ['{}.fetch("c") { _1 * 2 }', () => hash().fetch("c", (key) => key + key)],

  [
    "[(1..).count, (1..).min, (1..3).include?(2.5)]",
    () => [range(1).count(), range(1).min(), range(1, 3).includes(2.5)],
  ],
  ["(1..).min(2)", () => range(1).min(2)],
  ["(1..).max(2)", () => range(1).max(2)],
  ["(1..).to_a", () => range(1).toArray()],
  ["(1..).min { 0 }", () => range(1).min(() => 0)],
  ["(1..3).step.to_a", () => range(1, 3).step().toArray()],
  [
    "r = 1..3; [r.each.next, r.each.next, r.each.inspect, r.to_s]",
    () => [range(1, 3)].flatMap((r) => [r.each().next(), r.each().next(), r.each().inspect(), `${r}`]),
  ],
  [
    "[three.sort_by.to_a, three.min_by.to_a, three.minmax_by.to_a]",
    () => [three().sortBy().toArray(), three().minBy().toArray(), three().minmaxBy().toArray()],
  ],
  ["result_of(three.max_by)", () => resultOf(three().maxBy())],
  [
    '{ "a" => 1, "b" => nil }.transform_values.with_index { |_, i| i }',
    () =>
      hash()
        .transformValues()
        .withIndex((_, i) => i),
  ],
  ["(1..).max", () => range(1).max()],
  ["(1...10**12).minmax", () => range(1, 1e12, exclusive).minmax()],
  ["(1..10**8).sum", () => range(1, 1e8).sum()],
  ["(1..10**12).reverse_each.first(2)", () => range(1, 1e12).reverseEach().first(2)],
  ["(1..).reverse_each.first", () => range(1).reverseEach().first()],
  ["(0.5..2).to_a", () => range(0.5, 2).toArray()],
  ["(0.5..2.5).minmax", () => range(0.5, 2.5).minmax()],
  ['(1.."a")', () => range(1, "a")],
  [
    '[("a".."z") === "bb", ("a".."z").include?("bb")]',
    () => [range("a", "z").covers("bb"), range("a", "z").includes("bb")],
  ],
  ['[1, "a", nil, 7].grep(..5)', () => from([1, "a", null, 7]).grep(range(null, 5))],
  ["[1..2, 1..2].uniq.size", () => from([range(1, 2), range(1, 2)]).uniq().length],

  ["(1..).step(2).inspect", () => range(1).step(2).inspect()],
  ['("a"..."c").step(2).inspect', () => range("a", "c", exclusive).step(2).inspect()],
  ["3.times.map.with_index(1).inspect", () => times(3).map().withIndex(1).inspect()],
  ["[1].each.chain([2]).inspect", () => from([1]).chain([2]).inspect()],
  [
    "(1..2).lazy.zip([1]).grep(1..2) { 1 }.inspect",
    () =>
      range(1, 2)
        .lazy()
        .zip([1])
        .grep(range(1, 2), () => 1)
        .inspect(),
  ],
  ["(1..2).lazy.with_index.eager.inspect", () => range(1, 2).lazy().withIndex().eager().inspect()],
  ["(1..2).min_by(2).inspect", () => range(1, 2).minBy(2).inspect()],
  [
    "(1..2).map { _1 }.each_cons(2).inspect",
    () =>
      range(1, 2)
        .map((x) => x)
        .eachCons(2)
        .inspect(),
  ],
])("%s", (source, body) => {
  expect(outcome(body)).toEqual(askRuby(source));
});

test("has all 61 of Enumerable's methods", () => {
  const RENAMED = { "include?": "includes", to_a: "toArray", entries: "toArray", to_h: "toHash" };
  const names = ruby.value("Enumerable.instance_methods");
  const ours = names.map((name) => RENAMED[name] ?? name.replace("?", "").replace(/_(.)/g, (_, c) => c.toUpperCase()));
  expect(names).toHaveLength(61);
  expect(ours.filter((name) => typeof from([])[name] !== "function")).toEqual([]);
});

const agree = (seed, arbitrary, spell) =>
  fc.assert(
    fc.property(arbitrary, (value) => {
      const [source, body] = spell(value);
      expect(outcome(body), source).toEqual(askRuby(source));
    }),
    { seed, numRuns: 400 },
  );
const dots = (isExclusive) => (isExclusive ? "..." : "..");
const small = fc.integer({ min: -12, max: 12 });

test("minmax asks its comparator what Ruby's does", () => {
  agree(1, fc.array(small, { maxLength: 7 }), (values) => [
    `log = []; [[${values}].each.minmax { |a, b| log << [a, b]; a.abs <=> b.abs }, log]`,
    () => logged((see) => from(values).minmax((a, b) => see([a, b]) && Math.abs(a) - Math.abs(b))),
  ]);
});

test.each([1, 10, 7])("ranges step as Ruby's do, in units of 1/%d", (scale) => {
  const number = small.map((n) => n / scale);
  agree(2, fc.tuple(number, number, number.filter(Boolean), fc.boolean()), ([begin, end, stride, isExclusive]) => [
    `e = (${begin}${dots(isExclusive)}${end}).step(${stride}); [e.to_a, e.to_a.size]`,
    () => [range(begin, end, { exclusive: isExclusive }).step(stride)].flatMap((e) => [e.toArray(), e.size]),
  ]);
});

test("ranges of bigints are those of integers", () => {
  agree(3, fc.tuple(small, small, small.filter(Boolean), fc.boolean()), ([begin, end, stride, isExclusive]) => [
    `r = (${begin}${dots(isExclusive)}${end}); [r.step(${stride}).to_a, r.minmax, r.sum, r.count, r.reverse_each.to_a]`,
    () => {
      const r = range(BigInt(begin), BigInt(end), { exclusive: isExclusive });
      const answers = [r.step(BigInt(stride)).toArray(), r.minmax(), r.sum(), r.count(), r.reverseEach().toArray()];
      return JSON.parse(JSON.stringify(answers, (_, value) => (typeof value === "bigint" ? Number(value) : value)));
    },
  ]);
});

test("a range covers another as in Ruby", () => {
  const bound = fc.option(fc.integer({ min: 0, max: 4 }));
  const bounds = fc.tuple(bound, bound, fc.boolean());
  const spell = ([begin, end, isExclusive]) => `(${begin ?? "nil"}${dots(isExclusive)}${end ?? "nil"})`;
  const make = ([begin, end, isExclusive]) => range(begin, end, { exclusive: isExclusive });
  agree(
    4,
    fc.tuple(
      bounds,
      bounds.filter(([begin]) => begin !== null),
    ),
    ([outer, inner]) => [`${spell(outer)}.cover?(${spell(inner)})`, () => make(outer).covers(make(inner))],
  );
});

test("ranges of strings are Ruby's", () => {
  const text = fc.string({ unit: fc.constantFrom(..."abyzAZ0189-"), maxLength: 2 });
  agree(5, fc.tuple(text, text, fc.boolean()), ([begin, end, isExclusive]) => [
    `("${begin}"${dots(isExclusive)}"${end}").first(40)`,
    () => range(begin, end, { exclusive: isExclusive }).first(40),
  ]);
});

test.each([
  ["floats added to a bigint", () => from(Array(10).fill(0.1)).sum(0n), 1n],
  ["the size of an array that is given empty options", () => from([1, 2], {}).size, 2],
  ["a long range from minus zero", () => range(-0, 5000).sum((n) => Number(Object.is(n, -0))), 0],
  ["a range's min, with nil before the block", () => range(1, 9).min(null, (a, b) => b - a), 9],
  ["a range's max, with nil before the block", () => range(1, 9).max(null, (a, b) => b - a), 1],
  ["transformKeys, with nil before the block", () => new Hash([[1, 2]]).transformKeys(null, (n) => -n).get(-1), 2],
  ["async sort, with a nil comparator", async () => (await fromAsync([2, 1]).sort(null)).toArray(), [1, 2]],
  ["async min, with a nil comparator", async () => (await fromAsync([2, 1]).min(1, null)).toArray(), [1]],
  ["async minmax, with a nil comparator", () => fromAsync([2, 1]).minmax(null), [1, 2]],
])("%s", async (_, run, expected) => {
  expect(await run()).toEqual(expected);
});

test("an array is read by index, even if it is an Enumerable with an each of its own", () => {
  class Both extends withEnumerable(Array) {
    each(block) {
      block("each");
    }
  }
  const both = Both.of(1, 2);
  expect([from(both, {}).toArray(), from([0]).chain(both).toArray()]).toEqual([
    [1, 2],
    [0, 1, 2],
  ]);
});
