import { from, range } from "@blockwise/enumerator";
import { sym } from "@blockwise/proc";
import type { Demo } from "../demo.ts";

export default {
  summary: "Lazy chains over sequences that never end",
  examples: [
    {
      problem: `Count up from 5 in sevens, for ever. Keep the even numbers, skip two
        of them, and take three.`,
      ruby: `
        (5..).step(7).lazy.select(&:even?).drop(2).take(3).force
      `,
      typescript() {
        const sevens = range(5).step(7).lazy();
        const evens = sevens.select((n) => n % 2 === 0);
        return evens.drop(2).take(3).force();
      },
    },
    {
      problem: "Three people take turns without end. Who are the first four pairs?",
      ruby: `
        %w[Ann Bo Cy].cycle.lazy.each_slice(2).map { it.join("+") }.first(4)
      `,
      typescript() {
        const turns = from(["Ann", "Bo", "Cy"]).cycle().lazy();
        return turns.eachSlice(2).map(sym("join", "+")).first(4);
      },
    },
    {
      problem: "Cut all the square numbers into runs with the same number of digits.",
      ruby: `
        squares = (1..).lazy.map { |n| n * n }
        squares.slice_when { |a, b| a.to_s.size < b.to_s.size }.first(2)
      `,
      typescript() {
        const squares = range(1).lazy().map((n) => n * n);
        return squares.sliceWhen((a, b) => `${a}`.length < `${b}`.length).first(2);
      },
    },
  ],
} satisfies Demo;
