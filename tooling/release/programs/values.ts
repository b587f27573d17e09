import { compare, eql, inspect, succ, ValueMap } from "@blockwise/values";

const headings = new ValueMap([[[0, 1], "north"]]);
// @ts-expect-error a heading is a string
headings.get([0, 1]) satisfies number | undefined;

export const result = [
  eql({ a: [1] }, { a: [1] }),
  compare("a", "b"),
  headings.get([0, 1]),
  inspect([1, null, succ("az")]),
];
