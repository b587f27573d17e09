import { lambda, method, NoMethodError, withMethodMissing } from "@blockwise/proc";
import { expect, test } from "vitest";

class Base {
  step = 1;
  add(x) {
    return x + this.step;
  }
  get label() {
    return `base ${this.step}`;
  }
  static make() {
    return 1;
  }
}
class Middle extends Base {}
class Leaf extends Middle {
  add(x, times = 2) {
    return super.add(x) * times;
  }
  get label() {
    return "leaf";
  }
}

test("is a lambda that knows where it came from", () => {
  const leaf = new Leaf();
  const add = method(leaf, "add");
  expect([add(1), add.name, add.arity, add.isLambda, add.owner]).toEqual([4, "add", -2, true, Leaf]);
  expect(add.receiver).toBe(leaf);
  expect(add.curry(2)(1)(5)).toBe(10);
  expect(() => add()).toThrow("wrong number of arguments (given 0, expected 1..2)");
});

test("superMethod follows the classes that define it", () => {
  const inherited = method(new Leaf(), "add").superMethod;
  expect([inherited(1), inherited.owner, inherited.arity, inherited.superMethod]).toEqual([2, Base, 1, undefined]);
  expect(method(new Leaf(), "label").superMethod()).toBe("base 1");
});

test("the owner of an object's own method is the object, and of a static one its class", () => {
  const object = { f() {} };
  expect(method(object, "f").owner).toBe(object);
  expect([method(Leaf, "make").owner, method("a", "trim").owner, method(1, "+").owner]).toEqual([Base, String, Number]);
});

test("an unbound method keeps its code, and binds only to an instance of its owner", () => {
  const unbound = method(new Base(), "add").unbind();
  expect([unbound.name, unbound.owner, unbound.arity, unbound.bind(new Leaf())(1)]).toEqual(["add", Base, 1, 2]);
  expect(method(new Base(), "label").unbind().bind(new Leaf())()).toBe("base 1");
  expect(() => unbound.bind({ step: 1 })).toThrow("bind: expected an instance of Base, got {step: 1}");
  expect(method("a", "toUpperCase").unbind().bind("b")()).toBe("B");
  expect(method({ step: 0, add: Base.prototype.add }, "add").unbind().bind({ step: 5 })(1)).toBe(6);
});

test("keeps the method that it found, but reads a property anew", () => {
  const base = new Base();
  const [add, step] = [method(base, "add"), method(base, "step")];
  Object.assign(base, { add: () => 0, step: 7 });
  expect([add(1), step()]).toEqual([8, 7]);
});

test("a native method takes whatever it takes, and a lambda keeps its stated signature", () => {
  expect([method("a-b", "split")("-"), method(Math, "max")(1, 2, 3), method(Math, "max").arity]).toEqual([
    ["a", "b"],
    3,
    2,
  ]);
  const last = method(
    {
      f: lambda((_, z) => z, {
        parameters: [
          ["rest", "r"],
          ["req", "z"],
        ],
      }),
    },
    "f",
  );
  expect([last(1, 2, 3), last.arity]).toEqual([3, -2]);
});

test("finds operators and what a handler answers, and nothing else", () => {
  expect(method(2, "*")(4)).toBe(8);
  expect(
    method(
      withMethodMissing({}, (name, args) => [name, args]),
      "fly",
    )(1),
  ).toEqual(["fly", [1]]);
  expect(() => method(new Base(), "ad")).toThrow(NoMethodError);
  expect(() => method(null, "add")).toThrow(NoMethodError);
});
