// A user's test file, for Vitest and Jest alike. It follows a line that binds `from`, `range`, `Hash`, `fromAsync`,
// `ValueMap` and `ValueSet`. A title says what must become of its test with `equalityTester`.
const list = (...items) => from(items).map((item) => item);
const chain = () =>
  from([{ id: 1, password: "hunter2" }])
    .lazy()
    .map(({ id }) => id);

const KINDS = {
  List: [(n) => list(1, n), (n) => [1, n]],
  Hash: [(n) => new Hash([[[0], n]]), (n) => new Map([[[0], n]])],
  "Hash of strings": [(n) => new Hash([["a", n]]), (n) => new Map([["a", n]])],
  ValueMap: [(n) => new ValueMap([[[0], n]]), (n) => new Map([[[0], n]])],
  ValueSet: [(n) => new ValueSet([[n]]), (n) => new Set([[n]])],
  range: [(n) => range(1, n)],
  "endless range": [(n) => range(n)],
  nested: [(n) => ({ all: list(new Hash([["a", list(n)]])) }), (n) => ({ all: [new Map([["a", [n]]])] })],
};

for (const [kind, [ours, native]] of Object.entries(KINDS)) {
  for (const matcher of ["toEqual", "toStrictEqual"]) {
    test(`passes: ${kind} ${matcher} its twin`, () => expect(ours(41))[matcher](ours(41)));
    test(`fails: ${kind} ${matcher} another`, () => expect(ours(41))[matcher](ours(97)));
    if (!native) continue;
    test(`passes: ${kind} ${matcher} its native twin`, () => expect(ours(41))[matcher](native(41)));
    test(`fails: ${kind} ${matcher} another native one`, () => expect(ours(41))[matcher](native(97)));
  }
}

test("fails: chains beside a difference", () => expect([chain(), fromAsync(chain()), 41]).toEqual([0, 0, 97]));

test("passes: the manual's example", () => {
  const squares = range(1, 3).map((n) => n * n);
  expect(squares).toEqual([1, 4, expect.any(Number)]);
  expect(squares.tallyBy((n) => n % 2)).toEqual(
    new Map([
      [1, 2],
      [0, 1],
    ]),
  );
  expect(range(1).lazy().take(2).toArray()).toEqual([1, 2]);
});

test("passes: snapshots", () => {
  const begun = chain();
  begun.next();
  const collections = Object.values(KINDS).map(([ours]) => ours(41));
  expect([collections, chain(), begun, chain()[Symbol.iterator](), fromAsync(chain())]).toMatchSnapshot();
});
