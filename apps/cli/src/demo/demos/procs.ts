import { LocalJumpError, rescue, returnable } from "@blockwise/control";
import { from } from "@blockwise/enumerator";
import { lambda, proc, yieldTo } from "@blockwise/proc";
import { ArgumentError } from "@blockwise/values";
import type { Demo } from "../demo.ts";

export default {
  summary: "Proc against lambda: arguments, return, and blocks",
  examples: [
    {
      problem: "A proc pads, drops and spreads its arguments. A lambda counts them.",
      ruby: `
        loose = proc { |a, b| [a, b] }
        strict = lambda { |a, b| [a, b] }
        refusal = begin
          strict.([1, 2])
        rescue ArgumentError => error
          error.message
        end
        [loose.(1), loose.(1, 2, 3), loose.([1, 2]), refusal]
      `,
      typescript() {
        const loose = proc((a: number, b: number) => [a, b]);
        const strict = lambda((a: number, b: number) => [a, b]);
        const refusal = rescue(
          // @ts-expect-error: the compiler refuses it too
          () => strict([1, 2]),
          ArgumentError,
          (error) => error.message,
        );
        return [loose(1), loose(1, 2, 3), loose([1, 2]), refusal];
      },
    },
    {
      problem: "Ask a lambda what it takes.",
      ruby: `
        tag = ->(name, level = 1, *words) { [name, level, words] }
        { arity: tag.arity, parameters: tag.parameters }
      `,
      typescript() {
        const tag = lambda((name: string, level = 1, ...words: string[]) =>
          [name, level, words]);
        return { arity: tag.arity, parameters: tag.parameters };
      },
    },
    {
      problem: `A lambda's return leaves the lambda. A proc's leaves the method
        around it, and is an error once that method has ended.`,
      ruby: `
        def with_lambda = [-> { return "lambda" }.(), "method"]
        def with_proc = [proc { return "proc" }.(), "method"]
        def orphan = proc { return "too late" }
        late = begin
          orphan.()
        rescue LocalJumpError => error
          error.class.name
        end
        [with_lambda, with_proc, late]
      `,
      typescript() {
        const withLambda = () => [lambda(() => "lambda")(), "method"];
        const withProc = () =>
          returnable((ret) => [proc(() => ret("proc"))(), "method"]);
        let orphan = () => {};
        returnable((ret) => { orphan = proc(() => ret("too late")); });
        const late = rescue(orphan, LocalJumpError, (error) => error.name);
        return [withLambda(), withProc(), late];
      },
    },
    {
      problem: "Yield when no block was given.",
      ruby: `
        def twice = [yield(1), yield(2)]
        missing = begin
          twice
        rescue LocalJumpError => error
          error.message
        end
        [twice { |n| n * 10 }, missing]
      `,
      typescript() {
        const twice = (block?: (n: number) => number) =>
          [yieldTo(block, 1), yieldTo(block, 2)];
        const missing = rescue(twice, LocalJumpError, (error) => error.message);
        return [twice((n) => n * 10), missing];
      },
    },
    {
      problem: `Sort by a key if the block takes one word, and by comparing if it
        takes two.`,
      ruby: `
        def arrange(words, &block)
          block.arity == 1 ? words.sort_by(&block) : words.sort(&block)
        end
        words = %w[pear fig apple]
        [arrange(words) { |w| w.size }, arrange(words) { |a, b| b.size - a.size }]
      `,
      typescript() {
        const arrange = (words: string[], block: (...words: string[]) => number) =>
          proc(block).arity === 1
            ? from(words).sortBy(block)
            : from(words).sort(block);
        const words = ["pear", "fig", "apple"];
        return [
          arrange(words, (w) => w.length),
          arrange(words, (a, b) => b.length - a.length),
        ];
      },
    },
  ],
} satisfies Demo;
