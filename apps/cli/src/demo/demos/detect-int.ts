import { detectInt } from "@blockwise/combinators";
import { retrying } from "@blockwise/control";
import type { Demo } from "../demo.ts";

export default {
  summary: "The least integer that passes several tests",
  examples: [
    {
      problem: "Find the least odd number over 30 that is a multiple of 7.",
      ruby: `
        odd = ->(n) { n.odd? }
        large = ->(n) { n > 30 }
        by_seven = ->(n) { n % 7 == 0 }
        (1..).detect { |n| [odd, large, by_seven].all? { |test| test.(n) } }
      `,
      typescript() {
        const odd = (n: number) => n % 2 === 1;
        const large = (n: number) => n > 30;
        const bySeven = (n: number) => n % 7 === 0;
        return detectInt(odd, large, bySeven);
      },
    },
    {
      problem: `Find it again, by starting the loop over the tests afresh with the
        next number whenever one fails.`,
      ruby: `
        tests = [->(n) { n.odd? }, ->(n) { n > 30 }, ->(n) { n % 7 == 0 }]
        n = 0
        begin
          n += 1
          tests.each { |test| raise RangeError unless test.(n) }
          n
        rescue RangeError
          retry
        end
      `,
      typescript() {
        type Test = (n: number) => boolean;
        const tests: Test[] = [(n) => n % 2 === 1, (n) => n > 30, (n) => n % 7 === 0];
        return retrying((retry, n) => {
          for (const test of tests) if (!test(n)) retry();
          return n;
        });
      },
    },
  ],
} satisfies Demo;
