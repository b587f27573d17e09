import { findCycle, fix, memoize } from "@blockwise/combinators";
import { from, range } from "@blockwise/enumerator";
import type { Demo } from "../demo.ts";

export default {
  summary: "Cycles, uniqueness by a key, and remembered recursion",
  examples: [
    {
      problem: `Add up the squares of a number's digits, again and again. A happy
        number settles on 1, and the others go round a longer cycle.`,
      ruby: `
        step = ->(n) { n.digits.sum { |digit| digit**2 } }
        happy = lambda do |n|
          seen = Set.new
          n = step.(n) while seen.add?(n)
          n == 1
        end
        (1..).lazy.select(&happy).first(8)
      `,
      typescript() {
        const step = (n: number) => from(`${n}`).sum((digit) => Number(digit) ** 2);
        const happy = (n: number) => findCycle(n, step).length === 1;
        return range(1).lazy().select(happy).first(8);
      },
    },
    {
      problem: `13 and 31 are happy for the same reason. Keep one number for each
        choice of digits.`,
      ruby: `
        [1, 7, 10, 13, 19, 23, 28, 31, 32].uniq { |n| n.to_s.delete("0").chars.sort }
      `,
      typescript() {
        const happy = from([1, 7, 10, 13, 19, 23, 28, 31, 32]);
        return happy.uniq((n) => [...`${n}`.replaceAll("0", "")].sort());
      },
    },
    {
      problem: `Count the steps from a happy number to 1 with a function that has no
        name, and work out each step only once.`,
      ruby: `
        worked = 0
        step = Hash.new do |memo, n|
          worked += 1
          memo[n] = n.digits.sum { |digit| digit**2 }
        end
        fix = ->(body) { ->(n) { body.(fix.(body), n) } }
        steps = [7, 49, 97].map(&fix.(->(me, n) { n == 1 ? 0 : 1 + me.(step[n]) }))
        { steps:, worked: }
      `,
      typescript() {
        let worked = 0;
        const step = memoize((n: number) => {
          worked += 1;
          return from(`${n}`).sum((digit) => Number(digit) ** 2);
        });
        const steps = from([7, 49, 97]).map(
          fix<[number], number>((me, n) => (n === 1 ? 0 : 1 + me(step(n)))),
        );
        return { steps, worked };
      },
    },
  ],
} satisfies Demo;
