// Random chains over integers, each part spelt in Ruby and in TypeScript. `see` logs a block's call and returns its value.
import { Enumerable, enumerator, from, range } from "@blockwise/enumerator";
import fc from "fast-check";

export const RUBY_SOURCES = `
  def see(value) = (($log << plain(value)); value)
  def pulled(values) = Enumerator.new { |y| values.each { y << see(_1) } }
  class Bag
    include Enumerable
    def initialize(values) = @values = values
    def each = @values.each { yield see(_1) }
  end
`;

const SOURCES = {
  array: [(xs) => `[${xs}].each`, (xs) => from(xs)],
  range: [(xs) => `(1..${xs.length}).each`, (xs) => range(1, xs.length).lazy().eager()],
  generator: [(xs) => `pulled([${xs}])`, (xs, see) => pulled(xs, see)],
  callback: [(xs) => `pulled([${xs}])`, (xs, see) => enumerator((y) => void xs.map((x) => y.yield(see(x))))],
  class: [(xs) => `Bag.new([${xs}])`, (xs, see) => new Bag(xs, see)],
};

function pulled(values, see) {
  return from(function* () {
    for (const value of values) yield see(value);
  });
}

class Bag extends Enumerable {
  constructor(values, see) {
    super();
    Object.assign(this, { values, see });
  }

  each(block) {
    for (const value of this.values) block(this.see(value));
  }
}

const RUBY_WEIGH = ".map { |run| see(run).sum }";
const weigh = (runs, see) => runs.map((run) => see(run).reduce((a, b) => a + b, 0));

/** Each takes integers and gives integers. `n` is from 1 to 3. */
const STAGES = [
  (n) => [`map { see(_1) * 2 + ${n} }`, (e, see) => e.map((x) => see(x) * 2 + n)],
  (n) => [`select { see(_1) % 3 != ${n} }`, (e, see) => e.select((x) => see(x) % 3 !== n)],
  (n) => [`reject { see(_1) % 4 == ${n} }`, (e, see) => e.reject((x) => see(x) % 4 === n)],
  (n) => [`filter_map { see(_1) > ${n} && _1 % 3 }`, (e, see) => e.filterMap((x) => see(x) > n && x % 3)],
  (n) => [
    `flat_map { see(_1) > ${n * 2} ? [_1, 0] : _1 }`,
    (e, see) => e.flatMap((x) => (see(x) > n * 2 ? [x, 0] : x)),
  ],
  (n) => [`take(${n * 2})`, (e) => e.take(n * 2)],
  (n) => [`drop(${n})`, (e) => e.drop(n)],
  (n) => [`take_while { see(_1) != ${n} }`, (e, see) => e.takeWhile((x) => see(x) !== n)],
  (n) => [`drop_while { see(_1) > ${n} }`, (e, see) => e.dropWhile((x) => see(x) > n)],
  (n) => [`uniq { see(_1) % ${n + 3} }`, (e, see) => e.uniq((x) => see(x) % (n + 3))],
  (n) => [`grep(${n}..9) { see(_1) - 1 }`, (e, see) => e.grep(range(n, 9), (x) => see(x) - 1)],
  (n) => [`grep_v(${n})`, (e) => e.grepV(n)],
  (n) => [`map { _1 if see(_1) != ${n} }.compact`, (e, see) => e.map((x) => (see(x) === n ? null : x)).compact()],
  (n) => [`each_slice(${n})${RUBY_WEIGH}`, (e, see) => weigh(e.eachSlice(n), see)],
  (n) => [`each_cons(${n})${RUBY_WEIGH}`, (e, see) => weigh(e.eachCons(n), see)],
  (n) => [`slice_before(${n}..4)${RUBY_WEIGH}`, (e, see) => weigh(e.sliceBefore(range(n, 4)), see)],
  (n) => [
    `slice_after { see(_1) > ${n} }${RUBY_WEIGH}`,
    (e, see) =>
      weigh(
        e.sliceAfter((x) => see(x) > n),
        see,
      ),
  ],
  () => [
    `slice_when { see(_1) > see(_2) }${RUBY_WEIGH}`,
    (e, see) =>
      weigh(
        e.sliceWhen((a, b) => see(a) > see(b)),
        see,
      ),
  ],
  () => [
    `chunk_while { see(_1) < see(_2) }${RUBY_WEIGH}`,
    (e, see) =>
      weigh(
        e.chunkWhile((a, b) => see(a) < see(b)),
        see,
      ),
  ],
  (n) => [
    `chunk { see(_1) == ${n} ? nil : _1 == 7 ? :_alone : _1 % 2 }.map { |_, run| see(run).size }`,
    (e, see) =>
      e.chunk((x) => (see(x) === n ? null : x === 7 ? Symbol.for("_alone") : x % 2)).map(([, run]) => see(run).length),
  ],
  () => ["each_with_index.map { |x, i| see(x) + i }", (e, see) => e.eachWithIndex().map(([x, i]) => see(x) + i)],
  (n) => [
    `zip([${n}, 5], pulled([4, 3, 2])).map { |row| see(row).compact.sum }`,
    (e, see) => e.zip([n, 5], pulled([4, 3, 2], see)).map((row) => see(row).reduce((a, b) => a + (b ?? 0))),
  ],
  (n) => [`chain(pulled([${n}, 8])).map { see(_1) }`, (e, see) => e.chain(pulled([n, 8], see)).map(see)],
  (n) => [`cycle(${n}).map { see(_1) }`, (e, see) => e.cycle(n).map(see)],
  () => ["reverse_each.map { see(_1) }", (e, see) => e.reverseEach().map(see)],
];

const RESULTS = [
  () => ["to_a", (e) => e.toArray()],
  () => ["first", (e) => e.first()],
  (n) => [`first(${n})`, (e) => e.first(n)],
  (n) => [`find { see(_1) > ${n * 2} }`, (e, see) => e.find((x) => see(x) > n * 2)],
  (n) => [`find_index(${n})`, (e) => e.findIndex(n)],
  (n) => [`include?(${n})`, (e) => e.includes(n)],
  (n) => [`all? { see(_1) > ${n} }`, (e, see) => e.all((x) => see(x) > n)],
  (n) => [`any?(${n})`, (e) => e.any(n)],
  (n) => [`none?(0..${n})`, (e) => e.none(range(0, n))],
  (n) => [`one? { see(_1) > ${n} }`, (e, see) => e.one((x) => see(x) > n)],
  (n) => [`count { see(_1) > ${n} }`, (e, see) => e.count((x) => see(x) > n)],
  (n) => [`sum(${n}) { see(_1) / 10.0 }`, (e, see) => e.sum(n, (x) => see(x) / 10)],
  () => ["inject { |a, b| (see(a) * 3 + b) % 101 }", (e, see) => e.inject((a, b) => (see(a) * 3 + b) % 101)],
  () => ["minmax", (e) => e.minmax()],
  () => ["max { |a, b| see(a) % 5 <=> see(b) % 5 }", (e, see) => e.max((a, b) => (see(a) % 5) - (see(b) % 5))],
  () => ["min_by { see(_1) % 3 }", (e, see) => e.minBy((x) => see(x) % 3)],
  () => ["minmax_by { see(_1) % 3 }", (e, see) => e.minmaxBy((x) => see(x) % 3)],
  (n) => [`max_by(${n}) { [see(_1) % 3, _1] }`, (e, see) => e.maxBy(n, (x) => [see(x) % 3, x])],
  (n) => [`min(${n})`, (e) => e.min(n)],
  () => ["sort", (e) => e.sort()],
  () => ["sort_by { -see(_1) }", (e, see) => e.sortBy((x) => -see(x))],
  () => ["tally", (e) => e.tally()],
  () => ["to_set", (e) => e.toSet()],
  (n) => [`group_by { [see(_1) % 2, _1 > ${n}] }`, (e, see) => e.groupBy((x) => [see(x) % 2, x > n])],
  (n) => [`partition { see(_1) > ${n} }`, (e, see) => e.partition((x) => see(x) > n)],
  () => ["to_h { [see(_1) % 3, _1] }", (e, see) => e.toHash((x) => [see(x) % 3, x])],
  () => [
    "each_with_object([]) { |x, all| all.unshift(see(x)) }",
    (e, see) => e.eachWithObject([], (x, all) => all.unshift(see(x))),
  ],
];

const partOf = (parts) =>
  fc.tuple(fc.constantFrom(...parts), fc.integer({ min: 1, max: 3 })).map(([part, n]) => {
    const [ruby, apply] = part(n);
    return { ruby, apply };
  });

export const chains = fc
  .record({
    kind: fc.constantFrom(...Object.keys(SOURCES)),
    values: fc.array(fc.integer({ min: 0, max: 9 }), { maxLength: 9 }),
    isLazy: fc.boolean(),
    stages: fc.array(partOf(STAGES), { maxLength: 4 }),
    result: partOf(RESULTS),
  })
  .map((chain) => {
    const { kind, values, isLazy, stages, result } = chain;
    // Ruby's Array has its own ways with some methods; `each` keeps the chain in Enumerable.
    const joint = isLazy ? "." : ".to_enum.";
    const ruby = [SOURCES[kind][0](values) + (isLazy ? ".lazy" : ""), ...stages.map((stage) => stage.ruby)].join(joint);
    return {
      ...chain,
      ruby,
      rubyWithResult: ruby + joint + result.ruby,
      source: (see, given = values) => SOURCES[kind][1](given, see),
      through: (source, see) => stages.reduce((e, stage) => stage.apply(e, see), source),
      [fc.toStringMethod]: () => ruby + joint + result.ruby,
    };
  });

/** The chain up to its result. */
export function build(chain, see, values = chain.values) {
  const source = chain.source(see, values);
  return chain.through(chain.isLazy ? source.lazy() : source, see);
}
