import { from, range } from "@blockwise/enumerator";
import { expect, test } from "vitest";

test.each(["map", "select", "flatMap", "takeWhile", "findIndex", "groupBy", "sortBy", "rindex"])(
  "%s().withIndex asks and answers alike over an array, a range and an iterable",
  (method) => {
    const [expected, ...others] = [from(new Set([4, 5, 6, 7])), from([4, 5, 6, 7]), range(4, 7)].map((source) => {
      const asked = [];
      const result = source[method]().withIndex(1, (value, index) => asked.push([value, index]) && index % 3);
      return JSON.stringify([asked, result]);
    });
    expect(others).toEqual([expected, expected]);
  },
);
