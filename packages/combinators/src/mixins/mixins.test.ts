import { ancestors, around, include, prepend } from "@blockwise/combinators";
import { Enumerable, List } from "@blockwise/enumerator";
import { startRuby } from "@blockwise/oracle";
import { method } from "@blockwise/proc";
import { ArgumentError } from "@blockwise/values";
import fc from "fast-check";
import { expect, test } from "vitest";

const mixin = (name) => ({
  name,
  who() {
    return [name, ...super.who()];
  },
});

function hierarchy() {
  class Root {
    who() {
      return [];
    }
  }
  class Parent extends Root {
    who() {
      return ["Parent", ...super.who()];
    }
  }
  class Child extends Parent {
    who() {
      return ["Child", ...super.who()];
    }
  }
  return { Root, Parent, Child };
}

test("any sequence of include and prepend gives Ruby's ancestors and chain of super", async () => {
  const ruby = await startRuby();
  const step = fc.tuple(
    fc.constantFrom("Parent", "Child"),
    fc.constantFrom("include", "prepend"),
    fc.constantFrom(..."ABC"),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 7 }), (steps) => {
      const named = { ...hierarchy(), A: mixin("A"), B: mixin("B"), C: mixin("C") };
      for (const [to, how, what] of steps) ({ include, prepend })[how](named[to], named[what]);
      const theirs = ruby.value(`
        named = { "Root" => Class.new { def who = [] } }
        named["Parent"] = Class.new(named["Root"])
        named["Child"] = Class.new(named["Parent"])
        %w[A B C].each { |name| named[name] = Module.new }
        named.drop(1).each { |name, owner| owner.define_method(:who) { [name, *super()] } }
        ${JSON.stringify(steps)}.each { |to, how, what| named[to].send(how, named[what]) }
        named.slice("Parent", "Child").values.map { |c| [c.ancestors.filter_map { named.key(_1) }, c.new.who] }`);
      const describe = (Class) => [
        ancestors(Class)
          .slice(0, -1)
          .map(({ name }) => name),
        new Class().who(),
      ];
      expect([named.Parent, named.Child].map(describe)).toEqual(theirs);
    }),
    { seed: 3, numRuns: 400 },
  );
});

test("one mixin serves unrelated classes and existing instances, after an await too", async () => {
  const Polite = {
    async greet() {
      await null;
      return `${super.greet()}, please`;
    },
  };
  const people = ["hi", "yo"].map(
    (word) =>
      new (class {
        greet() {
          return word;
        }
      })(),
  );
  for (const person of people) prepend(person.constructor, Polite);
  expect(await Promise.all(people.map((person) => person.greet()))).toEqual(["hi, please", "yo, please"]);
});

test("a late super is an error, not a guess, where the mixin is an ancestor twice", async () => {
  const { Parent, Child } = hierarchy();
  const Late = {
    async who() {
      await null;
      return super.who();
    },
  };
  prepend(Parent, Late);
  prepend(Child, Late);
  await expect(new Child().who()).rejects.toThrow("ancestor twice");
});

test("accessors and symbols are mixed in, with super, and nothing becomes enumerable", () => {
  class Box {
    #value = 0;
    get value() {
      return this.#value;
    }
    set value(value) {
      this.#value = value;
    }
  }
  prepend(Box, {
    get value() {
      return super.value + 1;
    },
    set value(value) {
      super.value = value * 10;
    },
  });
  include(Box, {
    *[Symbol.iterator]() {
      yield this.value;
    },
  });
  const box = Object.assign(new Box(), { value: 2 });
  const keys = [];
  for (const key in box) keys.push(key);
  expect([[...box], keys, box.constructor]).toEqual([[21], [], Box]);
});

test("a class is a mixin with its own ancestors, and still works alone", () => {
  const { Root, Parent, Child } = hierarchy();
  const Extra = mixin("Extra");
  include(Child, Extra);
  class Host {}
  include(Host, Child);
  expect(ancestors(Host)).toEqual([Host, Child, Extra, Parent, Root, Object]);
  expect(ancestors(Child)).toEqual([Child, Extra, Parent, Root, Object]);
  expect([new Host().who(), new Child().who()]).toEqual(Array(2).fill(["Child", "Extra", "Parent"]));
  expect(method(new Host(), "who").superMethod.owner).toBe(Extra);
});

test("advice that is undone after a prepend is gone", () => {
  const { Child } = hierarchy();
  const undo = around(Child.prototype, "who", (proceed) => ["advice", ...proceed()]);
  prepend(Child, mixin("A"));
  undo();
  expect(new Child().who()).toEqual(["A", "Child", "Parent"]);
});

test("a frozen mixin will do, unless it uses super", () => {
  expect(new (include(class {}, Object.freeze({ one: () => 1 })))().one()).toBe(1);
  expect(() => include(class {}, Object.freeze(mixin("A")))).toThrow("frozen");
});

test("bad input is refused, and changes nothing", () => {
  const { Root, Parent, Child } = hierarchy();
  for (const args of [[{}, {}], [Parent], [Parent, []], [Parent, () => {}], [Parent, Child], [Parent, Parent]]) {
    expect(() => include(...args)).toThrow(ArgumentError);
    expect(() => prepend(...args)).toThrow(ArgumentError);
  }
  expect(() => ancestors({})).toThrow(ArgumentError);
  expect(ancestors(Parent)).toEqual([Parent, Root, Object]);
});

test("a List has each of its ancestors once", () => {
  expect(ancestors(List)).toEqual([List, Enumerable, Object]);
});
