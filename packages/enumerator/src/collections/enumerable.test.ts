import { Enumerable, Enumerator, enumFor, from, Lazy, range, withEnumerable } from "@blockwise/enumerator";
import { expect, test } from "vitest";

class Pair extends Enumerable {
  each(block) {
    if (!block) return enumFor(this);
    [2, 1].forEach(block);
    return "each";
  }
}

test("a block gets the element alone, whatever each passes", () => {
  expect(new Pair().map((...args) => args).toArray()).toEqual([[2], [1]]);
  expect(
    from([7])
      .map((...args) => args)
      .toArray(),
  ).toEqual([[7]]);
});

test("methods that return their receiver do", () => {
  const pair = new Pair();
  for (const name of ["eachWithIndex", "eachEntry", "reverseEach"]) expect(pair[name](() => {})).toBe(pair);
  for (const name of ["eachSlice", "eachCons"]) expect(pair[name](2, () => {})).toBe(pair);
  expect(pair.each().next()).toBe(2);
});

test("a class's size reaches its enumerators", () => {
  const sized = (members) => Object.assign(new Pair(), members).eachCons(2).size;
  expect([sized({}), sized({ size: 2 }), sized({ size: () => 2 })]).toEqual([undefined, 1, 1]);
});

test("a class without each is told so", () => {
  expect(() => new (class Empty extends Enumerable {})().toArray()).toThrow(/each\(block\)/);
});

test.each([
  ["map", "collect"],
  ["flatMap", "collectConcat"],
  ["select", "filter"],
  ["select", "findAll"],
  ["find", "detect"],
  ["includes", "member"],
  ["all", "every"],
  ["any", "some"],
  ["each", "forEach"],
])("%s is %s", (name, alias) => {
  for (const e of [new Pair(), from([]), from([]).sort(), range(1), range(1).lazy()]) {
    expect(e[alias]).toBeTypeOf("function");
    expect(e[alias]).toBe(e[name]);
  }
});

test("withEnumerable comes behind the class that defines each, and before its ancestors", () => {
  class Base {
    first() {
      return "base";
    }
  }
  class Owner extends Base {
    each(block) {
      block(1);
    }
  }
  class Heir extends withEnumerable(Base) {
    each(block) {
      block(1);
    }
  }
  const owner = new (withEnumerable(Owner))();
  expect([new Heir().first(), owner.first(), owner.sum(), [...owner]]).toEqual([1, "base", 1, [1]]);
  expect([owner instanceof Enumerable, owner instanceof Owner, "sum" in new Owner()]).toEqual([true, true, false]);
  expect(
    from([0])
      .flatMap(() => owner)
      .toArray(),
  ).toEqual([1]);
});

test("the classes are related as Ruby's are", () => {
  const kinds = (value) => [Enumerable, Enumerator, Lazy].map((Class) => value instanceof Class);
  expect([new Pair(), from([]), from([]).lazy(), []].map(kinds)).toEqual([
    [true, false, false],
    [true, true, false],
    [true, true, true],
    [false, false, false],
  ]);
});

test("each may be written with the parent's forEach", () => {
  class Bag extends withEnumerable(Set) {
    each(block) {
      super.forEach(block);
    }
  }
  expect(new Bag([1, 2]).sum()).toBe(3);
});
