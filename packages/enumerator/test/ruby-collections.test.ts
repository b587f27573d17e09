// What Ruby's Array, Hash and Range have beyond Enumerable, beside Ruby.
import { loop } from "@blockwise/control";
import { from, Hash, produce, range } from "@blockwise/enumerator";
import { startRuby } from "@blockwise/oracle";
import { eql } from "@blockwise/values";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arrayCalls, inRuby } from "./support/array-calls.ts";
import { outcome, RUBY_PLAIN } from "./support/plain.ts";

const ruby = await startRuby();
ruby.define(`${RUBY_PLAIN}
  Ordered = Struct.new(:n) { include Comparable; def <=>(other) = n <=> other.n }
  class Day < Ordered; def succ = Day.new(n + 1); end
  def day(n) = Day.new(n)
  def ordered(n) = Ordered.new(n)
  def tea = { "a" => 1, "b" => 2, [1] => 1 }
  def rewinding(log, n) = [n].tap { _1.define_singleton_method(:rewind) { log << n } }
`);

function askRuby(source) {
  const { message: _, ...answer } = ruby.ask(`plain(begin; ${source}; end)`);
  // Ragged rows are an ArgumentError here.
  return answer.error === "IndexError" ? { error: "ArgumentError" } : answer;
}

function agree(seed, numRuns, cases, spell) {
  const property = fc.property(cases, (one) => {
    const [source, ours] = spell(one);
    expect(outcome(ours), source).toEqual(askRuby(source));
  });
  fc.assert(property, { seed, numRuns });
}

class Ordered {
  constructor(n) {
    this.n = n;
  }
  compareTo(other) {
    return this.n - other.n;
  }
}
class Day extends Ordered {
  succ() {
    return new Day(this.n + 1);
  }
}
const day = (n) => new Day(n);
const ordered = (n) => new Ordered(n);
const numberOf = ({ n }) => n;
const exclusive = { exclusive: true };
// biome-ignore format: one line of pairs
const tea = (options) => new Hash([["a", 1], ["b", 2], [[1], 1]], options);

const bounds = (bound) => fc.tuple(fc.option(bound), fc.option(bound), fc.boolean());
const rubyRange = (parts) => `Range.new(*${inRuby(parts)})`;
const rangeOf = ([begin, end, exclusive]) => range(begin, end, { exclusive });
const small = fc.integer({ min: -6, max: 6 });

test("Array's methods", () => {
  const calls = arrayCalls.filter((call) => Boolean(call.ruby));
  agree(1, 1200, calls, ({ values, ruby, on }) => [ruby, () => on(from(values))]);
});

test("slice with numbers is JavaScript's", () => {
  const property = fc.property(fc.array(fc.nat()), fc.array(small, { maxLength: 2 }), (values, args) => {
    expect(
      from(values)
        .lazy()
        .slice(...args)
        .toArray(),
    ).toEqual(values.slice(...args));
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test("bsearch asks about the values that Ruby asks about", () => {
  // Ruby may answer with the excluded end of a range of integers that has no beginning.
  const integers = bounds(small).filter(([begin, , isExclusive]) => begin !== null || !isExclusive);
  const searched = fc.oneof(
    fc.array(small).map((values) => [`${inRuby(values)}.sort`, from(values).sort()]),
    fc.oneof(integers, bounds(small.map((n) => n + 0.5))).map((parts) => [rubyRange(parts), rangeOf(parts)]),
  );
  agree(3, 400, fc.tuple(searched, small, fc.boolean()), ([[source, receiver], goal, findsAny]) => [
    `asked = []; [${source}.bsearch { |x| asked << x; ${findsAny ? `${goal} <=> x` : `x >= ${goal}`} }, asked]`,
    () => {
      const asked = [];
      return [receiver.bsearch((x) => asked.push(x) && (findsAny ? Math.sign(goal - x) : x >= goal)), asked];
    },
  ]);
});

test("ranges overlap and cover each other", () => {
  const some = bounds(fc.constantFrom(0, 1, 1.5, 2, 3));
  agree(4, 600, fc.tuple(some, some), ([a, b]) => [
    `a, b = ${rubyRange(a)}, ${rubyRange(b)}; [a.overlap?(b), a.cover?(b)]`,
    () => [rangeOf(a).overlaps(rangeOf(b)), rangeOf(a).covers(rangeOf(b))],
  ]);
});

test("the ends of a range of integers", () => {
  const closed = fc.tuple(
    small,
    fc.oneof(
      small,
      small.map((n) => n + 0.5),
    ),
    fc.boolean(),
  );
  agree(5, 300, fc.tuple(closed, fc.nat(4), small.filter(Boolean)), ([parts, n, stride]) => [
    `r = ${rubyRange(parts)}; s = r.step(${stride}); [r.last, r.last(${n}), r.min(${n}), r.max(${n}), s.to_a.last, s.to_a.last(${n})]`,
    () => {
      const r = rangeOf(parts);
      return [r.last(), r.last(n), r.min(n), r.max(n), r.step(stride).last(), r.step(stride).last(n)];
    },
  ]);
});

test.each([
  ["(0.5..2).first", () => range(0.5, 2).first()],
  ["(0.5..2).first(1)", () => range(0.5, 2).first(1)],
  ["(0.5..2).last(1)", () => range(0.5, 2).last(1)],
  ["(0.0..1).step(0.25).last(2)", () => range(0, 1).step(0.25).last(2)],
  ["(1..).last", () => range(1).last()],
  ["(1..).step(2).last", () => range(1).step(2).last()],
  [
    "[(..3).last(2), (...3).max(2), (...3).max]",
    () => [range(null, 3).last(2), range(null, 3, exclusive).max(2), range(null, 3, exclusive).max()],
  ],
  ['("a"..."e").last(2)', () => range("a", "e", exclusive).last(2)],
  [
    '["cc", "", "c", 1].map { ("a".."z").include?(_1) }',
    () => ["cc", "", "c", 1].map((x) => range("a", "z").includes(x)),
  ],
  ['(.."z").include?("b")', () => range(null, "z").includes("b")],
  ["(day(1)..).include?(day(2))", () => range(day(1)).includes(day(2))],
  ["(Time.at(0)..).include?(Time.at(1))", () => range(new Date(0)).includes(new Date(1000))],
  [
    "[2, 2.5].map { (day(1)..day(3)).include?(day(_1)) }",
    () => [2, 2.5].map((n) => range(day(1), day(3)).includes(day(n))),
  ],
  [
    "(day(1)...day(4)).then { [*_1, _1.max, *_1.last(1)].map(&:n) }",
    () => [range(day(1), day(4), exclusive)].flatMap((r) => [...r, r.max(), ...r.last(1)].map(numberOf)),
  ],
  ["(day(3)..day(1)).to_a", () => range(day(3), day(1)).toArray()],
  ["(ordered(1)..ordered(3)).to_a", () => range(ordered(1), ordered(3)).toArray()],
  ["(day(1)..day(3)).cover?(day(1)...day(4))", () => range(day(1), day(3)).covers(range(day(1), day(4), exclusive))],
  [
    "(ordered(1)..ordered(3)).cover?(ordered(1)...ordered(4))",
    () => range(ordered(1), ordered(3)).covers(range(ordered(1), ordered(4), exclusive)),
  ],
  ['("a".."c").cover?("a"..."d")', () => range("a", "c").covers(range("a", "d", exclusive))],
  [
    '[(..3).overlap?(.."c"), (1..).overlap?("a"..)]',
    () => [range(null, 3).overlaps(range(null, "c")), range(1).overlaps(range("a"))],
  ],
  ['("a".."z").bsearch { true }', () => range("a", "z").bsearch(() => true)],
  ["(0..Float::INFINITY).bsearch { _1 >= 2.5 }", () => range(0, Infinity).bsearch((x) => x >= 2.5)],
  [
    "(1..9).bsearch.with_index { |x, _| x > 3 }",
    () =>
      range(1, 9)
        .bsearch()
        .withIndex((x) => x > 3),
  ],
  [
    "[1, 4, 9].bsearch.each { _1 > 3 }",
    () =>
      from([1, 4, 9])
        .sort()
        .bsearch()
        .each((x) => x > 3),
  ],
  [
    "[1, 2, 3].rindex.with_index { |_, i| i == 1 }",
    () =>
      from([1, 2, 3])
        .rindex()
        .withIndex((_, i) => i === 1),
  ],
  [
    "(1...9).step(2).then { [_1.begin, _1.end, _1.step, _1.exclude_end?] }",
    () => [range(1, 9, exclusive).step(2)].flatMap((s) => [s.begin, s.end, s.step, s.exclusive]),
  ],
  [
    "[(1..5).step(1), (1..5).step(2), (1...5).step, 1..5].map { _1 == (1..5).step }",
    () =>
      [range(1, 5).step(1), range(1, 5).step(2), range(1, 5, exclusive).step(), range(1, 5)].map((s) =>
        eql(s, range(1, 5).step()),
      ),
  ],
  [
    "s = (1..5).step(2); [s.each {}, loop { s.next }].map { _1.equal?(s) }",
    () => [range(1, 5).step(2)].flatMap((s) => [s.each(() => {}), loop(() => void s.next())].map((x) => x === s)),
  ],
  [
    "[(1..5).step(2) {}, (1..5).step {}].map(&:inspect)",
    () => [range(1, 5).step(2, () => {}), range(1, 5).step(() => {})].map(String),
  ],
  [
    "a = [1]; a << a; a.flatten(3).size",
    () => {
      const a = [1];
      a.push(a);
      return from(a).flatten(3).size;
    },
  ],
  [
    "a = [1]; a << [[a]]; [0, [a]].flatten",
    () => {
      const a = [1];
      a.push([[a]]);
      return from([0, [a]]).flatten();
    },
  ],
  [
    "a = [1]; [a, [a, [a]]].flatten",
    () =>
      [[1]].flatMap((a) =>
        from([a, [a, [a]]])
          .flatten()
          .toArray(),
      ),
  ],
  [
    'tea.merge({ "b" => 5 }, { [1] => 7, "c" => 0 }) { |k, a, b| [k, a, b] }',
    () =>
      tea().merge(
        { b: 5 },
        new Map([
          [[1], 7],
          ["c", 0],
        ]),
        (...all) => all,
      ),
  ],
  [
    '[tea.invert, tea.slice([1], "z", "a"), tea.except([1], "z")]',
    () => [tea().invert(), tea().slice([1], "z", "a"), tea().except([1], "z")],
  ],
  [
    "[tea.key(1), tea.key(9), tea.value?(2), tea.value?(nil), tea.empty?]",
    () => [tea().key(1), tea().key(9), tea().hasValue(2), tea().hasValue(null), tea().isEmpty()],
  ],
  ['tea.fetch_values("a", "z")', () => tea().fetchValues("a", "z")],
  ['tea.fetch_values("a", "z") { _1 }', () => tea().fetchValues("a", "z", (key) => key)],
  ['tea.transform_keys({ "a" => "x" }) { _1.size }', () => tea().transformKeys({ a: "x" }, (key) => key.length)],
  [
    "tea.transform_keys.with_index { |_, i| i }",
    () =>
      tea()
        .transformKeys()
        .withIndex((_, i) => i),
  ],
  [
    "[tea.each_pair, tea.each_key, tea.each_value].map { [_1.inspect, _1.size, _1.to_a, _1.each {}] }",
    () =>
      [tea().eachPair(), tea().eachKey(), tea().eachValue()].map((e) => [
        e.inspect(),
        e.size,
        e.toArray(),
        e.each(() => {}),
      ]),
  ],
  [
    "h = tea; h.default = 0; [h[9], h.values_at(9), h.merge({})[9], h.except(1)[9], h.slice(9), h.key(0), h.size]",
    () =>
      [tea({ default: 0 })].flatMap((h) => [
        h.get(9),
        h.valuesAt(9),
        h.merge({}).get(9),
        h.except(1).get(9),
        h.slice(9),
        h.key(0),
        h.size,
      ]),
  ],
  [
    "h = Hash.new { |own, k| own[k] = k }; m = h.merge; m[3]; [h, m]",
    () => {
      const h = Hash.withDefault((key) => key);
      const m = h.merge();
      m.get(3);
      return [h, m];
    },
  ],
  [
    "[Enumerator.produce(1, size: nil) {}, Enumerator.produce(size: -> { 2 }) {}].map(&:size)",
    () => [produce(1, () => {}, { size: null }).size, produce(() => {}, { size: () => 2 }).size],
  ],
  [
    "log = []; e = Enumerator::Chain.new(*(1..3).map { rewinding(log, _1) }); [0, 2, 3, 0].each { |n| e.first(n); e.rewind; log << 0 }; log",
    () => {
      const log = [];
      const [one, two, three] = [1, 2, 3].map((n) => Object.assign([n], { rewind: () => log.push(n) }));
      const e = from(one).chain(two).chain(three);
      for (const n of [0, 2, 3, 0]) {
        if (n > 0) e.first(n);
        e.rewind();
        log.push(0);
      }
      return log;
    },
  ],
])("%s", (source, ours) => {
  expect(outcome(ours)).toEqual(askRuby(source));
});
