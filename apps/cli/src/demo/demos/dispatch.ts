import { rescue } from "@blockwise/control";
import { from } from "@blockwise/enumerator";
import {
  dispatcher, instanceEval, method, NoMethodError, send, sym,
  withMethodMissing,
} from "@blockwise/proc";
import type { Demo } from "../demo.ts";

export default {
  summary: "Calling methods by name, and catching those that are missing",
  examples: [
    {
      problem: `Use a method's name as a block, hold a method as a value, and call
        one by name.`,
      ruby: `
        words = %w[fig pear]
        known = words.method(:include?)
        [words.map(&:upcase), %w[fig kiwi].map(&known), words.send(:join, "+")]
      `,
      typescript() {
        const words = from(["fig", "pear"]);
        const known = method(words, "includes");
        return [
          words.map(sym("toUpperCase")),
          from(["fig", "kiwi"]).map(known),
          send(words, "join", "+"),
        ];
      },
    },
    {
      problem: "Obey commands that a user typed, but only those on a list.",
      ruby: `
        class Robot
          def walk(place) = "walking to the #{place}"
          def say(word) = "saying #{word}"
          def explode = "boom"
        end
        ["walk door", "say hello", "explode"].map do |line|
          name, word = line.split
          %w[walk say].include?(name) ? Robot.new.send(name, word) : "cannot #{name}"
        end
      `,
      typescript() {
        const robot = {
          walk: (place: string) => `walking to the ${place}`,
          say: (word: string) => `saying ${word}`,
          explode: () => "boom",
        };
        const obey = dispatcher(robot, ["walk", "say"]);
        return ["walk door", "say hello", "explode"].map((line) => {
          const [name = "", word] = line.split(" ");
          const refuse = () => `cannot ${name}`;
          return rescue(() => obey(name, word), NoMethodError, refuse);
        });
      },
    },
    {
      problem: "Stand in for an array: note each call, and forward it.",
      ruby: `
        class Spy
          attr_reader :calls
          def initialize(target) = (@target, @calls = target, [])
          def method_missing(name, *args)
            calls << name
            @target.send(name, *args)
          end
        end
        stack = [1, 2]
        spy = Spy.new(stack)
        spy.push(3, 4)
        { popped: spy.pop, stack:, calls: spy.calls }
      `,
      typescript() {
        type Stack = Pick<number[], "push" | "pop">;
        const stack = [1, 2];
        const calls: string[] = [];
        const forward = dispatcher(stack, ["push", "pop"]);
        const spy = withMethodMissing<Stack>({}, (name, args) => {
          calls.push(name);
          return forward(name, ...args);
        });
        spy.push(3, 4);
        return { popped: spy.pop(), stack, calls };
      },
    },
    {
      problem: "Write an order in a block that runs as the builder.",
      ruby: `
        class Order
          attr_reader :items
          def initialize = @items = []
          def add(count, item) = items << "#{count} #{item}"
        end
        Order.new.instance_eval do
          add 2, "teas"
          add 1, "bun"
          items
        end
      `,
      typescript() {
        class Order {
          items: string[] = [];
          add(count: number, item: string) {
            this.items.push(`${count} ${item}`);
          }
        }
        return instanceEval(new Order(), function () {
          this.add(2, "teas");
          this.add(1, "bun");
          return this.items;
        });
      },
    },
  ],
} satisfies Demo;
