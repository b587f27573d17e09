import { inspect, ValueMap } from "@blockwise/values";
import { brief, inspectsAsKey } from "@blockwise/values/internal";
import { expect, test } from "vitest";
import { Box, cycle, nest, Point } from "../../test/support.ts";

class Shown extends Box {
  [inspectsAsKey] = true;

  inspect() {
    return inspect(this);
  }
}

class Wrapper extends Box {
  inspect() {
    return `#<Wrapper: ${inspect(this.held)}>`;
  }
}

const tied = (container, tie) => {
  tie(container);
  return container;
};

test.each([
  ["[nil, nil, nil]", [null, undefined, ...Array(1)]],
  ["[0, 12, NaN, -Infinity, 1.0e+21, 1.5e-07]", [-0, 12n, Number.NaN, Number.NEGATIVE_INFINITY, 1e21, 1.5e-7]],
  ['[:a, :"a b"]', [Symbol("a"), Symbol("a b")]],
  ['"\\uD800"', "\ud800"],
  ['{[1] => "a"}', new ValueMap([[[1], "a"]])],
  ['{a: 1, "b c": 2, :d => 3}', { a: 1, "b c": 2, [Symbol("d")]: 3 }],
  ["Uint8Array[1, 2]", Uint8Array.of(1, 2)],
  ["2020-01-02 03:04:50.5 UTC", new Date("2020-01-02T03:04:50.500Z")],
  ["2020-01-02 03:04:50 UTC", new Date("2020-01-02T03:04:50Z")],
  ["/a+/i", /a+/i],
  ['[#<TypeError: no>, #<Error:"a\\nb">]', [new TypeError("no"), new Error("a\nb")]],
  ["[Point, #<Proc: parseInt>]", [Point, Number.parseInt]],
  ["#<Point @x=1, @y=2>", new Point(1, 2)],
  ["[#<Wrapper: [1]>, [1]]", [new Wrapper([1]), new Shown([1])]],
  ["[1, [...]]", cycle(1)],
  ["[[1], [1]]", Array(2).fill([1])],
  ["{self: {...}}", tied({}, (object) => Object.assign(object, { self: object }))],
  ["Set[Set[...]]", tied(new Set(), (set) => set.add(set))],
  ["#<Box @held=#<Box ...>>", tied(new Box(0), (box) => Object.assign(box, { held: box }))],
  ["[[...]]", tied(new Shown([]), (shown) => shown.held.push(shown))],
  ["#<Wrapper: [#<Wrapper ...>]>", tied(new Wrapper([]), (wrapper) => wrapper.held.push(wrapper))],
])("shows %s", (text, value) => expect(inspect(value)).toBe(text));

test("any depth will do", () => {
  expect(inspect(nest((inner) => new Shown([inner])))).toBe(`${"[".repeat(1e5)}0${"]".repeat(1e5)}`);
});

test("an error in an object's own inspect passes, and leaves nothing marked as a cycle", () => {
  const list = [{ inspect: () => JSON.parse("{") }];
  const wrapper = new Wrapper(list);
  expect(() => inspect(wrapper)).toThrow(SyntaxError);
  expect(brief(wrapper)).toBe("#<Object>");
  list.pop();
  expect(inspect(wrapper)).toBe("#<Wrapper: []>");
});

test("brief stops early", () => {
  const endless = [Array(2 ** 32 - 1), nest((inner) => [inner, inner], 0, 200), "x".repeat(1e7)];
  for (const value of endless) expect(brief(value)).toMatch(/^.{77}\.\.\.$/);
  expect(brief([1, "a"])).toBe('[1, "a"]');
});
