import { flow, partial } from "@blockwise/combinators";
import { from, range } from "@blockwise/enumerator";
import { lambda } from "@blockwise/proc";
import type { Demo } from "../demo.ts";

export default {
  summary: "Currying, keywords, composition and closures",
  examples: [
    {
      problem: "Give a function its arguments a few at a time.",
      ruby: `
        volume = ->(width, depth, height) { width * depth * height }
        on_base = volume.curry[2, 3]
        [volume.curry[2][3][4], on_base[10]]
      `,
      typescript() {
        const volume = lambda((w: number, d: number, h: number) => w * d * h);
        const onBase = partial(volume, 2, 3);
        return [volume.curry()(2)(3)(4), onBase(10)];
      },
    },
    {
      problem: "Take keyword arguments, one of them required.",
      ruby: `
        price = ->(net, tax:, off: 0) { net + tax - off }
        [price.(100, tax: 20), price.(100, tax: 20, off: 5)]
      `,
      typescript() {
        type Terms = { tax: number; off?: number };
        const price = lambda(
          (net: number, { tax, off = 0 }: Terms) => net + tax - off,
          { parameters: [["req", "net"], ["keyreq", "tax"], ["key", "off"]] },
        );
        return [price(100, { tax: 20 }), price(100, { tax: 20, off: 5 })];
      },
    },
    {
      problem: "Compose the square of a sum, from either end.",
      ruby: `
        sum = ->(a, b) { a + b }
        square = ->(n) { n * n }
        [(sum >> square).(2, 3), (square << sum).(2, 3)]
      `,
      typescript() {
        const sum = lambda((a: number, b: number) => a + b);
        const square = lambda((n: number) => n * n);
        return [sum.andThen(square)(2, 3), square.compose(sum)(2, 3)];
      },
    },
    {
      problem: "Make counters that each keep a count of their own.",
      ruby: `
        counter = ->(count) { -> { count += 1 } }
        a, b = counter.(0), counter.(100)
        [a.(), a.(), b.(), a.()]
      `,
      typescript() {
        const counter = (count: number) => () => ++count;
        const [a, b] = [counter(0), counter(100)];
        return [a(), a(), b(), a()];
      },
    },
    {
      problem: `Turn coefficients into the polynomial 2x² - 3x + 1, by Horner's
        rule.`,
      ruby: `
        horner = ->(terms, x) { terms.inject(0) { |sum, term| sum * x + term } }
        (0..4).map(&horner.curry[[2, -3, 1]])
      `,
      typescript() {
        const horner = lambda((terms: number[], x: number) =>
          from(terms).inject(0, (sum, term) => sum * x + term),
        );
        return range(0, 4).map(horner.curry()([2, -3, 1]));
      },
    },
    {
      problem: `Count with nothing but functions: the Church numeral n applies a
        function n times.`,
      ruby: `
        zero = ->(f) { ->(x) { x } }
        succ = ->(n) { ->(f) { n.(f) >> f } }
        product = ->(m, n) { n >> m }
        two = succ.(succ.(zero))
        [two, product.(two, succ.(two))].map { |n| n.(->(x) { x + 1 }).(0) }
      `,
      typescript() {
        type Step = (x: number) => number;
        type Numeral = (f: Step) => Step;
        const zero: Numeral = () => (x) => x;
        const succ = (n: Numeral) => (f: Step) => flow(n(f), f);
        const product = (m: Numeral, n: Numeral) => flow(n, m);
        const two = succ(succ(zero));
        return [two, product(two, succ(two))].map((n) => n((x) => x + 1)(0));
      },
    },
  ],
} satisfies Demo;
