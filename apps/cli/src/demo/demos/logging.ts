import { around, include, prepend, trace } from "@blockwise/combinators";
import { from } from "@blockwise/enumerator";
import type { Demo } from "../demo.ts";

export default {
  summary: "Tracing calls, wrapping methods, and mixing in modules",
  examples: [
    {
      problem: `How many times must a number's digits be added up until one is left?
        Log the recursion that finds this additive persistence.`,
      ruby: `
        class Digits
          def persistence(n) = n < 10 ? 0 : 1 + persistence(n.digits.sum)
        end
        log = []
        depth = 0
        Digits.prepend(Module.new do
          define_method(:persistence) do |n|
            log << "#{"  " * depth}persistence(#{n})"
            depth += 1
            super(n).tap { log << "#{"  " * (depth -= 1)}=> #{it}" }
          end
        end)
        Digits.new.persistence(199)
        log
      `,
      typescript() {
        const digits = {
          persistence(n: number): number {
            return n < 10 ? 0 : 1 + this.persistence(from(`${n}`).sum(Number));
          },
        };
        const log: string[] = [];
        trace(digits, { write: (line) => log.push(line) });
        digits.persistence(199);
        return log;
      },
    },
    {
      problem: "Wrap a method to add a fee, and then take the wrapper off again.",
      ruby: `
        class Shop
          def price(count) = count * 4
        end
        shop = Shop.new
        proceed = shop.method(:price)
        shop.define_singleton_method(:price) { |count| proceed.(count) + 5 }
        during = shop.price(3)
        shop.singleton_class.remove_method(:price)
        { during:, after: shop.price(3) }
      `,
      typescript() {
        const shop = { price: (count: number) => count * 4 };
        const undo = around(shop, "price", (proceed, count) => proceed(count) + 5);
        const during = shop.price(3);
        undo();
        return { during, after: shop.price(3) };
      },
    },
    {
      problem: `An included module goes behind the class's own method. A prepended
        one goes in front, and reaches it with super.`,
      ruby: `
        module Loud
          def text = super.upcase
        end
        class Note
          def text = "note"
        end
        class Alarm
          def text = "alarm"
        end
        [Note.include(Loud).new.text, Alarm.prepend(Loud).new.text]
      `,
      typescript() {
        const Loud = {
          text(): string {
            return super.text().toUpperCase();
          },
        };
        class Note { text() { return "note"; } }
        class Alarm { text() { return "alarm"; } }
        include(Note, Loud);
        prepend(Alarm, Loud);
        return [new Note().text(), new Alarm().text()];
      },
    },
  ],
} satisfies Demo;
