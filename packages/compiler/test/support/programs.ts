import { IMPORTS } from "./run.ts";

const PRELUDE = `${IMPORTS}
const xs = [3, 1, 4, 1, 5], set = new Set([2, 7, 1]), list = from([6, 2, 9]).map((n) => n), kept = from([8, 0, 3]);
let two = 2, zero = 0, minus = -1, half = 0.5, nil, text = "a", odd = (n) => log("odd", n) % 2, tally = 0;
const double = (n) => n * 2;
function triple(n) { return n * 3; }
function* counting() { try { for (const n of [1, 2, 3]) log("reply", yield log("made", n)); return "end"; } finally { log("closed"); } }
// blockwise-ignore
class Pushing extends Enumerable { each(block) { try { for (const n of [5, 6, 7]) block(log("pushed", n)); return "all"; } finally { log("left"); } } }
`;

const SOURCES = `xs ¦ xs ¦ xs ¦ [] ¦ [1, , nil, 2] ¦ [[1, 2], [3, 4]] ¦ set ¦ "héy" ¦ counting ¦ counting() ¦ list ¦ kept
  ¦ new Pushing() ¦ new Map([[1, 2], [3, 4]]) ¦ { a: 1, b: 2 } ¦ Uint8Array.of(9, 4) ¦ range(1, 3) ¦ log(xs) ¦ nil ¦ list.lazy()
  ¦ set.values() ¦ list.tally()`;
const RANGES = `range(1, 4) ¦ range(two, 5, { exclusive: true }) ¦ range(3, 1) ¦ range("a", "c") ¦ range(1, 3.5) ¦ range(half, 2)
  ¦ range(1n, 3n) ¦ range(1, text) ¦ range(-0, 1) ¦ range(1, 3, { wrong: 1 }) ¦ times(4) ¦ times(two) ¦ times(minus) ¦ times(half)`;
const PURE_BLOCKS = `(n) => n + 1 ¦ (n) => n > 2 ¦ (n) => n % 2 ¦ (n) => [n, n] ¦ double ¦ triple ¦ ([a, b]) => a + b ¦ (n) => n.no.such
  ¦ (n) => { if (n > 3) throw n; return n; } ¦ (n, extra = 7) => n + extra ¦ (...all) => all ¦ (from) => from ¦ (n) => n * this.two
  ¦ function (n) { return arguments.length + n; } ¦ (n) => n + tally ¦ (n) => n < 4 ? nil : n ¦ ([a, , c = 1]) => [c, a]`;
const BLOCKS = `(...all) => log(all)[0] ¦ (n) => log("b", n) > 2 ¦ (n) => tally += 1 ¦ (n) => xs.length < 8 && xs.push(n) ¦ (n) => xs.pop()
  ¦ (n) => set.delete(7) ¦ (n) => { if (log(n) === 4) throw new Error("four"); return n; } ¦ odd ¦ odd ¦ String ¦ Boolean ¦ (n) => two++
  ¦ function (n) { return log(this, n); } ¦ (n) => arguments[0] + n ¦ log("block", odd) ¦ (await odd) ¦ (yield odd) ¦ (n) => list
  ¦ (n) => { const from = (v) => ({ sum: () => v }); return from(n).sum(); } ¦ (n) => () => n ¦ (odd = double)`;
const BAD = `nil ¦ null ¦ text ¦ minus ¦ half ¦ -1 ¦ "x" ¦ two ¦ odd ¦ xs ¦ class {} ¦ async (n) => n ¦ {} ¦ undefined ¦ 1n`;
const COUNTS = `0 ¦ 1 ¦ 2 ¦ 2 ¦ 3 ¦ two ¦ two ¦ zero ¦ two + 1 ¦ log(2) ¦ this.two ¦ arguments[0] ¦ (await 2) ¦ (yield 2) ¦ tally++ ¦ xs.pop() ¦ +set.delete(2)`;
const OTHERS = "[7, 1] ¦ xs ¦ set ¦ list ¦ counting() ¦ range(1, 2) ¦ new Pushing()";

/** B is a block, N a count and O another collection. */
const STEPS = `map(B) ¦ map(B) ¦ map(B) ¦ select(B) ¦ select(B) ¦ reject(B) ¦ filterMap(B) ¦ flatMap(B) ¦ take(N) ¦ drop(N) ¦ takeWhile(B)
  ¦ dropWhile(B) ¦ lazy() ¦ lazy() ¦ uniq() ¦ uniq(B) ¦ compact() ¦ zip(O) ¦ chain(O) ¦ eachSlice(N) ¦ eachCons(N) ¦ eachWithIndex()
  ¦ map().withIndex(B) ¦ select().withIndex(N, B) ¦ withIndex(N) ¦ sort() ¦ sortBy(B) ¦ reverse() ¦ grep(B) ¦ grep(N, B) ¦ tally() ¦ groupBy(B)
  ¦ chunkWhile(B) ¦ sliceWhen(B) ¦ tapEach(B) ¦ first(N) ¦ max(N) ¦ minBy(N, B) ¦ flatten() ¦ union(O) ¦ cycle(2) ¦ scan(N, B) ¦ each() ¦ partition(B)`;
const ENDS = `toArray() ¦ toArray() ¦ toArray() ¦ sum() ¦ sum(B) ¦ sum(N) ¦ count() ¦ count(B) ¦ count(N) ¦ first() ¦ first(N) ¦ last() ¦ find(B)
  ¦ findIndex(B) ¦ includes(N) ¦ each(B) ¦ each(B) ¦ forEach(B) ¦ eachWithIndex(B) ¦ eachSlice(N, B) ¦ eachWithObject([], B) ¦ inject(B) ¦ inject(N, B)
  ¦ min() ¦ maxBy(B) ¦ minmax() ¦ partition(B) ¦ toSet() ¦ toHash(B) ¦ tally() ¦ join("-") ¦ all(B) ¦ any() ¦ reverseEach(B) ¦ length ¦ at(N) ¦ map(B)`;
const LOOPED = `xs ¦ set ¦ list ¦ kept ¦ from(xs) ¦ from(set) ¦ from(counting) ¦ new Pushing() ¦ range(1, 3) ¦ times(3) ¦ list.lazy() ¦ list.tally()
  ¦ from(xs).map(odd) ¦ from(xs).lazy().map(odd) ¦ from(xs).eachSlice(2) ¦ from(xs).lazy().flatMap((n) => [n, n]) ¦ kept.map() ¦ from(xs).select()
  ¦ from("ab") ¦ from(xs).find() ¦ from(xs).eachCons(2) ¦ from(xs).reverseEach() ¦ from(xs).cycle(2) ¦ from(xs).map().withIndex(1) ¦ from(xs).zip(counting())
  ¦ from(xs).lazy().take(two) ¦ from(xs).tally() ¦ from(xs).chunkWhile(odd) ¦ from(xs).eachWithObject([]) ¦ from(xs).lazy().map()`;

/** Writes programs at random; the same seed gives the same program. */
export class Writer {
  constructor(private state) {}

  below(count) {
    this.state = (this.state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8) % count;
  }

  pick(choices) {
    const all = typeof choices === "string" ? choices.split("¦").map((choice) => choice.trim()) : choices;
    const choice = all[this.below(all.length)];
    return typeof choice === "function" ? choice() : choice;
  }

  some(most, write) {
    return Array.from({ length: this.below(most + 1) }, write);
  }

  chain(depth = 0) {
    const blocks = this.pick([[PURE_BLOCKS], [PURE_BLOCKS, BLOCKS], [BLOCKS]]);
    const argument = (kind) => {
      if (this.below(14) === 0) return this.pick(BAD);
      if (kind === "B" && depth < 2 && this.below(12) === 0) return `(n) => ${this.chain(depth + 1)}`;
      const text = this.pick(kind === "B" ? this.pick(blocks) : kind === "N" ? COUNTS : OTHERS);
      return depth > 0 ? text.replace(/await|yield/, "") : text;
    };
    const calls = [...this.some(3, () => this.pick(STEPS)), this.pick(ENDS)];
    const source = this.below(4) === 0 ? this.pick(RANGES) : `from(${this.pick(SOURCES)})`;
    return [source, ...calls.map((call) => call.replace(/\b[BNO]\b/g, argument))].join(this.pick([".", "\n  ."]));
  }

  /** Statements in loops and blocks of every kind, around those that `leaf` writes for the exits in scope. */
  statements(leaf, exits, depth) {
    return [0, ...this.some(1, () => 0)].map(() => this.statement(leaf, exits, depth)).join(this.pick([";\n", "\n"]));
  }

  statement(leaf, exits, depth) {
    if (depth === 0) return leaf(exits);
    const inner = (more = []) => this.statements(leaf, [...exits, ...more], depth - 1);
    const exit = this.pick(["brk", `out${depth}`]);
    const block = () =>
      this.pick([
        () => `(n) => { ${inner()} }`,
        () => `(n, ...more) => { log(n, more.length)\n${inner()} }`,
        () => `function (n) { ${inner()} }`,
        () => `(n = 5) => { if (n === 1) return "early"\n${inner()} }`,
        () => `(n) => ${call()}`,
        () => `(n) =>\n ${leaf(exits)}`,
      ]);
    const call = () =>
      this.pick([
        () =>
          `${this.pick("xs ¦ set ¦ list ¦ new Map([[1, 2]]) ¦ list.tally() ¦ kept ¦ new Pushing() ¦ from(set) ¦ Uint8Array.of(3, 4) ¦ Object([1, , 4])")}.forEach(${block()})`,
        () =>
          `${this.pick(LOOPED).replace(/^(xs|set)$/, "list")}.${this.pick("each ¦ each ¦ eachWithIndex")}(${block()})`,
        () => `${this.pick(LOOPED).replace(/^(xs|set)$/, "kept")}\n.each(${block()})`,
        () => `times(${this.pick("2 ¦ two ¦ zero ¦ 3 ¦ minus")}, ${block()})`,
        () => `loop((${exit}) => { if (log(++tally) % 3 === 0) ${exit}("third")\n${inner([exit])} })`,
        () => `loop(() => { if (log(++tally) % 3 === 0) throw new StopIteration()\n${inner()} })`,
        () => `loopWhile(() => log(++tally) % 3, (${exit}) => { ${inner([exit])} })`,
        () => `${this.pick("breakable ¦ returnable")}((${exit}) => { ${inner([exit])} })`,
      ]);
    return this.pick([
      call,
      call,
      call,
      call,
      call,
      () => leaf(exits),
      () => `log("gave", ${call()})`,
      () => `if (tally++ % 3) return ${call()}`,
      () => `for (const n of ${this.pick("[1, 2] ¦ counting()")}) { ${inner()} }`,
      () => `try { ${inner()} } finally { log("finally") }`,
      () => `try { ${inner()} } catch (error) { if (error !== "oops") throw error; log("caught") }`,
      () => `if (tally++ % 2) { ${inner()} } else ${leaf(exits)}`,
    ]);
  }

  /** `await` and `yield` may stand anywhere in the body; each `yield` gives back what it is given. */
  program(body) {
    return `${PRELUDE}main(async function () {
const running = (async function* () { const n = 0;\n${body}\n}).call(this, 1);
for (let next = {}; !next.done; ) log(next = await running.next(next.value));
log(xs, set, tally);
});`;
  }

  chains() {
    const use = this.pick("log(CHAIN) ¦ return CHAIN ¦ CHAIN").replace("CHAIN", this.chain());
    return this.program(`try { ${use} } catch (error) { log(error) }`);
  }

  exits() {
    const leaf = (exits) =>
      this.pick(`EXIT(n) ¦ n > 2 && EXIT(log(n)) ¦ tally++ > 3 ? EXIT() : log(n) ¦ log(n) ¦ log(n) ¦ tally++ % 3 === 2 && EXIT(\n[n], 1)
        ¦ log(n) === 4 && counting().throw("oops") ¦ xs.length < 7 && xs.push(n) ¦ tally++ > 5 && EXIT(from(xs).sum())`).replace(
        "EXIT",
        this.pick(exits),
      );
    return this.program(`return breakable((brk) => { ${this.statements(leaf, ["brk"], 1 + this.below(3))} })`);
  }

  throws() {
    const leaf = (exits) =>
      this.pick(`throwTag(TAG, n) ¦ n > 2 && throwTag(TAG, log(n)) ¦ tally++ > 3 ? throwTag(TAG) : log(n) ¦ log(n) ¦ log(n)
        ¦ tally++ % 3 === 2 && throwTag(TAG, Promise.resolve(n)) ¦ tally++ > 4 && leave(TAG) ¦ n > 3 && EXIT(n)
        ¦ log("inner", catchTag(TAG, () => { list.each((n) => n > 2 && throwTag(TAG, n)) }))
        ¦ catcher.each((n) => tally++ % 2 && throwTag(TAG, n)) ¦ log(n) === 4 && counting().throw("oops")
        ¦ from([1]).lazy().flatMap(() => catcher).each((n) => throwTag(TAG, n))`)
        .replace(/TAG/g, () => this.pick('"a" ¦ "a" ¦ tag ¦ tag ¦ "b" ¦ log("a")'))
        .replace("EXIT", this.pick(["log", ...exits]));
    return this.program(`const leave = (tag) => throwTag(tag, "from afar");
const catcher = new (class extends Enumerable { each(block) { log("theirs", catchTag("a", () => block(1))); block(2) } })();
return catchTag("b", () => log("gave", catchTag(${this.pick(['"a", ', '"a", ', ""])}(tag) => { ${this.statements(leaf, [], 1 + this.below(3))} })))`);
  }

  /** A program that hands a producer, as `source`, to `reader`. */
  producer(reader) {
    const isClass = this.below(2) === 0;
    const leaf = (exits) =>
      this.pick(`EMIT(n) ¦ EMIT(log(n)) ¦ EMIT(tally++) ¦ log("reply", EMIT(n)) ¦ EMIT(\n[n, this?.two]) ¦ EMIT() ¦ EMIT(n) || log("no reply")
        ¦ list.each(EMIT) ¦ new Pair().each(EMIT) ¦ nil?.each(EMIT) ¦ times(2, EMIT) ¦ xs.forEach(EMIT) ¦ kept.eachWithIndex(EMIT) ¦ EMIT(arguments.length)
        ¦ new Pair().each((v) => EMIT(v)) ¦ new Pair().eachWithIndex((v, i) => EMIT([v, i])) ¦ EMIT(from(xs).sum()) ¦ n > 2 && EXIT(n)
        ¦ log(n) === 4 && counting().throw("oops")`)
        .replace("EMIT", isClass ? "block" : "y.yield")
        .replace("EXIT", this.pick(["log", ...exits]));
    const body = `{ const n = 0\n${this.statements(leaf, [], this.below(3))}\nreturn "over" }`;
    const source = isClass
      ? `new (class extends Enumerable { two = 2; each(block) ${body} })()`
      : `enumerator((y) => ${body})`;
    return this.program(`class Pair extends Enumerable { each(block) { log("pair", block("l")); block("r"); return "both" } }
const source = ${source};\n${reader}`);
  }
}
